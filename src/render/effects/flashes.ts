// The brief light of each hit, blast and pick-up, worked out from the recent events.

import type { GameEvent } from '../../game/core/events';
import type { WorldView } from '../../game/view/world-view';
import { type Vec3, addScaled, atHeight } from '../../math/vec3';
import { COIN_PAINTS } from '../coin-paints';
import { type FrameContext, perEvent, secondsSince } from '../frame-context';
import { PALETTE, type Rgb } from '../palette';

interface Flash {
  position: Vec3;
  color: Rgb;
  radius: number;
  seconds: number;
  /** The colour of a shell that swells from it, with a ring on the floor. */
  shell?: Rgb;
}

function flashOf(event: GameEvent, state: WorldView): Flash | undefined {
  const sphere = state.sphere.position;
  const { amber, cyan, danger, ember, gold, leaf, teal } = PALETTE;
  switch (event.type) {
    case 'hit': {
      const color = event.target === 'player' ? danger : event.cause === 'bolt' ? cyan : amber;
      return {
        position: addScaled(event.position, event.normal, 0.25),
        color,
        radius: 0.6,
        seconds: 0.18,
      };
    }
    case 'blast':
      return {
        position: event.position,
        color: ember,
        radius: event.radius,
        seconds: 0.45,
        shell: leaf,
      };
    case 'figureBroke':
      return { position: atHeight(event.position, 1), color: cyan, radius: 1.3, seconds: 0.2 };
    case 'botKilled':
      return { position: event.position, color: amber, radius: 2.2, seconds: 0.4, shell: amber };
    case 'coinTaken': {
      const { color } = COIN_PAINTS[event.coin];
      return { position: event.position, color, radius: 1.6, seconds: 0.4, shell: color };
    }
    case 'shieldOpened':
    case 'shieldBroke':
      return { position: sphere, color: teal, radius: 7, seconds: 0.7, shell: teal };
    case 'boardCleared':
    case 'coreDied':
      return { position: sphere, color: gold, radius: 12, seconds: 1.2, shell: amber };
    case 'shockWave':
      return {
        position: event.position,
        color: danger,
        radius: event.radius,
        seconds: 0.5,
        shell: danger,
      };
    case 'domeStruck':
      return { position: event.position, color: teal, radius: 0.6, seconds: 0.18 };
    case 'domeBroke':
      return { position: event.position, color: teal, radius: 4, seconds: 0.5, shell: teal };
    case 'wellFlung':
      return { position: event.position, color: danger, radius: 6, seconds: 0.6, shell: danger };
    case 'padBounced':
      return { position: event.position, color: gold, radius: 1.3, seconds: 0.45, shell: gold };
    case 'ringFired':
      return { position: { ...sphere, y: 0.6 }, color: danger, radius: 3, seconds: 0.4 };
    default:
      return undefined;
  }
}

const flashOfRecent = perEvent(flashOf);

function paintFlash(context: FrameContext, flash: Flash, tick: number): void {
  const { glows, glare } = context;
  const { position, color, radius, seconds, shell } = flash;
  const left = 1 - secondsSince(context, tick) / seconds;
  if (left <= 0) return;

  const swollen = radius * (1 - left ** 3 * 0.85);
  glows.halo(position, radius * (0.75 - left * 0.3), color, 2.4 * glare * left ** 3);
  glows.light(position, color, radius * 7 * glare * left ** 2, 3 + radius * 2);
  if (!shell) return;
  glows.halo(position, swollen, shell, 0.7 * glare * left ** 2, { rim: 1, ripple: 1 });
  // The thin ring shows how far it reached, so more of it is kept.
  const ringLight = 4 * Math.sqrt(glare) * left ** 2;
  if (position.y < radius) glows.mark('ring', position, swollen * 1.15, color, ringLight);
}

export function paintFlashes(context: FrameContext): void {
  for (const recent of context.effectState.recent) {
    const flash = flashOfRecent(recent, context.state);
    if (flash) paintFlash(context, flash, recent.tick);
  }
}
