// The sticks and buttons over the HUD. It only shows them: src/input/touch/touch.ts reads the fingers.

import { memo } from 'preact/compat';
import type { PlayerView, WorldView } from '../../game/view/world-view';
import { visibleFraction } from '../numbers';
import { TOUCH_CONTROLS, type TouchControl, type TouchLayout, placementOf } from './layout';
import { TouchFace } from './touch-face';

/** In the window's pixels. */
interface Hold {
  origin: { x: number; y: number };
  at: { x: number; y: number };
}

export interface TouchView {
  layout: TouchLayout;
  holdOf: (name: TouchControl) => Hold | undefined;
  onPause: () => void;
}

const Face = memo(TouchFace);

function waitingOf(name: TouchControl, { cooldowns }: PlayerView): number {
  if (name !== 'bolt' && name !== 'orb' && name !== 'dash') return 0;
  return visibleFraction(cooldowns[name].left, cooldowns[name].total);
}

/** A held stick lies under its thumb. */
function stickPlacement({ origin, at }: Hold) {
  return {
    '--x': `calc(${origin.x}px - var(--safe-left))`,
    '--y': `calc(${origin.y}px - var(--safe-top))`,
    '--tilt': `${at.x - origin.x}px ${at.y - origin.y}px`,
  };
}

/** Or the browser would add a click, a magnifier or a zoom of its own. */
function keepTouch(event: TouchEvent): void {
  if (event.cancelable) event.preventDefault();
}

export function TouchControls(props: TouchView & { state: WorldView; playerIndex?: number }) {
  const { layout, holdOf, onPause } = props;
  const player = props.state.players[props.playerIndex ?? 0];
  if (!player) return null;
  const isHolding = player.heldId !== null;
  return (
    <div
      class="touch"
      data-touch="view"
      style={{ '--scale': layout.scale, '--opacity': layout.opacity }}
      onTouchStart={keepTouch}
    >
      <div class="touch-area">
        {TOUCH_CONTROLS.map((name) => {
          const hold = holdOf(name);
          const isStick = name === 'move' || name === 'aim';
          const label = name === 'grab' && isHolding ? 'throw' : name;
          return (
            <div
              key={name}
              class={`touch-control touch-${name}`}
              role={isStick ? 'img' : 'button'}
              aria-label={label}
              data-touch={name}
              // A second finger makes no click.
              onPointerUp={name === 'pause' ? onPause : undefined}
              data-held={hold !== undefined}
              data-idle={name === 'grab' && !isHolding && player.grabbableId === null}
              style={{ ...placementOf(name, layout), ...(isStick && hold && stickPlacement(hold)) }}
            >
              <Face name={name} label={label} waiting={waitingOf(name, player)} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
