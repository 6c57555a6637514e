// The sticks and buttons over the HUD. It only shows them: src/input/touch/touch.ts reads the fingers.

import { memo } from 'preact/compat';
import { useRef } from 'preact/hooks';
import { MOVES } from '../../game/view/puzzle-view';
import type { PlayerView, WorldView } from '../../game/view/world-view';
import { grabUseOf } from '../hud/grab-use';
import { visibleFraction } from '../numbers';
import { type TouchControl, type TouchLayout, controlsOf, placementOf } from './layout';
import { TouchFace } from './touch-face';
import { useVolleyPlace } from './volley-place';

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

function waitingOf(name: TouchControl, { cooldowns, charge }: PlayerView): number {
  if (name === 'grab' && charge > 0) return 1 - charge;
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

/** A puzzle shows only the buttons that it allows. Grab fires the volley too. */
function isBarred(name: TouchControl, { puzzle }: WorldView): boolean {
  if (!puzzle) return false;
  const { allowed, footwork } = puzzle;
  if (name === 'jump') return footwork !== 'free';
  if (name === 'grab') return allowed.throw + allowed.volley === 0;
  return MOVES.some((move) => move === name && allowed[move] === 0);
}

export function TouchControls(props: TouchView & { state: WorldView; playerIndex?: number }) {
  const { holdOf, onPause } = props;
  const area = useRef<HTMLDivElement>(null);
  const layout = useVolleyPlace(area, props.layout);
  const player = props.state.players[props.playerIndex ?? 0];
  if (!player) return null;
  const use = grabUseOf(props.state, player);
  return (
    <div
      class="touch"
      data-touch="view"
      style={{ '--scale': layout.scale, '--opacity': layout.opacity }}
      onTouchStart={keepTouch}
    >
      <div ref={area} class="touch-area">
        {controlsOf(layout).map((name) => {
          const hold = holdOf(name);
          const isStick = name === 'move' || name === 'aim';
          const label = name === 'grab' ? (use ?? name) : name;
          const isIdle = name === 'grab' ? !use : name === 'volley' && player.orbit.length === 0;
          const isLost = (name === 'orb' || name === 'dash') && player.stats.lacks[name];
          if (isLost || isBarred(name, props.state)) return null;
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
              data-idle={isIdle}
              style={{ ...placementOf(name, layout), ...(isStick && hold && stickPlacement(hold)) }}
            >
              <Face
                name={label === 'volley' ? label : name}
                label={label}
                waiting={waitingOf(name, player)}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}
