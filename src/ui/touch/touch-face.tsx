import './touch.css';
import { Icon } from '../icons';
import type { TouchControl } from './layout';

const OCTAGON = 'M30 2h40l28 28v40L70 98H30L2 70V30z';
const ARROWS = 'M50 8l6 8H44zM50 92l6-8H44zM8 50l8 6V44zM92 50l-8 6V44z';

const GLYPHS = {
  move: 'M16 2l6 8H10zM16 30l6-8H10zM2 16l8 6V10zM30 16l-8 6V10zM16 12l4 4-4 4-4-4z',
  aim: 'M11 5L1 16l10 11 2.5-2.5L6 16l7.5-8.5zM21 5l10 11-10 11-2.5-2.5L26 16l-7.5-8.5zM16 12l4 4-4 4-4-4z',
  jump: 'M16 2l12 11v7L16 9 4 20v-7zM16 14l8 7.5v6L16 20l-8 7.5v-6z',
  grab: 'M16 2l7 4v8l-7 4-7-4V6zM2 12h4v7l6 4h8l6-4v-7h4v9l-9 6v4H11v-4l-9-6z',
  pause: 'M9 6h6l-3 20H6zM20 6h6l-3 20h-6z',
};

/** A control's symbol, which prompts show too. */
export function TouchGlyph({ name }: { name: TouchControl }) {
  if (name === 'bolt' || name === 'orb' || name === 'dash' || name === 'volley')
    return <Icon name={name} />;
  return (
    <svg class="icon" viewBox="0 0 32 32" aria-hidden="true">
      <path d={GLYPHS[name]} />
    </svg>
  );
}

interface FaceProps {
  name: TouchControl;
  label?: string;
  /** The part of the cooldown that remains. */
  waiting?: number;
}

/** A cut stone, whose rim fills as its cooldown ends. */
export function TouchFace({ name, label = name, waiting = 0 }: FaceProps) {
  const isStick = name === 'move' || name === 'aim';
  return (
    <>
      <svg class="touch-stone" viewBox="0 0 100 100" aria-hidden="true">
        <path class="touch-plate" d={OCTAGON} />
        {isStick && <path class="touch-arrows" d={ARROWS} />}
        <path class="touch-rim" d={OCTAGON} pathLength={1} stroke-dasharray={`${1 - waiting} 1`} />
      </svg>
      <span class={isStick ? 'touch-symbol touch-knob' : 'touch-symbol'}>
        <TouchGlyph name={name} />
        {name !== 'pause' && <b>{label}</b>}
      </span>
    </>
  );
}
