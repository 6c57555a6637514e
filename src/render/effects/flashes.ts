// The brief light of each hit, blast and pick-up, worked out from the recent events.

import type { GameEvent } from '../../game/core/events';
import type { WorldView } from '../../game/view/world-view';
import { type Vec3, addScaled, atHeight } from '../../math/vec3';
import { COIN_PAINTS } from '../coin-paints';
import { type FrameContext, perEvent, secondsSince } from '../frame-context';
import { PALETTE, type Rgb, mixRgb } from '../palette';

const FIRE = mixRgb(PALETTE.ember, PALETTE.amber, 0.45);

interface Flash {
  position: Vec3;
  color: Rgb;
  radius: number;
  seconds: number;
  /** What spreads from it: a star of rays, a ring on the floor, or a shell with such a ring. */
  form?: 'star' | 'ring' | 'shell';
}

function flashOf(event: GameEvent, state: WorldView): Flash | undefined {
  const sphere = state.sphere.position;
  const { amber, cyan, danger, gold, teal } = PALETTE;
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
        color: FIRE,
        radius: event.radius,
        seconds: 0.22,
        form: 'star',
      };
    case 'figureBroke':
      return { position: atHeight(event.position, 1), color: cyan, radius: 1.3, seconds: 0.2 };
    case 'botKilled':
      return { position: event.position, color: amber, radius: 2.2, seconds: 0.25, form: 'star' };
    case 'coinTaken': {
      const color = event.isRefill ? PALETTE.white : COIN_PAINTS[event.coin].color;
      return { position: event.position, color, radius: 1.6, seconds: 0.4, form: 'ring' };
    }
    case 'shieldOpened':
    case 'shieldBroke':
      return { position: sphere, color: teal, radius: 6, seconds: 0.5, form: 'star' };
    case 'boardCleared':
    case 'coreDied':
      return { position: sphere, color: gold, radius: 12, seconds: 1.2, form: 'shell' };
    case 'shockWave':
      return {
        position: event.position,
        color: event.playerId === null ? danger : cyan,
        // A golem is in the middle of its own, and must stay in view.
        radius: event.playerId === null ? event.radius : 1,
        seconds: 0.5,
      };
    case 'giantStunned':
      return { position: sphere, color: gold, radius: 6, seconds: 0.4, form: 'star' };
    case 'giantPhased':
      return { position: sphere, color: danger, radius: 7, seconds: 0.7, form: 'shell' };
    case 'promoted':
      return {
        position: atHeight(event.position, 1),
        color: PALETTE.violet,
        radius: 3,
        seconds: 0.7,
        form: 'ring',
      };
    case 'paidDouble':
      return {
        position: atHeight(event.position, 1.2),
        color: gold,
        radius: 3.2,
        seconds: 0.5,
        form: 'star',
      };
    case 'domeStruck':
      return { position: event.position, color: teal, radius: 0.6, seconds: 0.18 };
    case 'domeBroke':
      return { position: event.position, color: teal, radius: 4, seconds: 0.35, form: 'star' };
    case 'wellFlung':
      return { position: event.position, color: danger, radius: 6, seconds: 0.6, form: 'star' };
    case 'padBounced':
      return { position: event.position, color: gold, radius: 1.3, seconds: 0.45, form: 'ring' };
    case 'ringFired':
      return { position: { ...sphere, y: 0.6 }, color: danger, radius: 2.2, seconds: 0.3 };
    default:
      return undefined;
  }
}

const flashOfRecent = perEvent(flashOf);

function paintFlash(context: FrameContext, flash: Flash, tick: number): void {
  const { glows, glare, fight } = context;
  const { position, color, radius, seconds, form } = flash;
  const left = 1 - secondsSince(context, tick) / seconds;
  if (left <= 0) return;

  if (form === 'star') {
    // No bright middle and little light, so that what was struck can still be seen.
    const rays = { burst: 1.001 - left ** 1.5, seed: (tick % 16) / 16 };
    glows.halo(position, radius, color, 2.6 * Math.sqrt(glare) * Math.min(left * 2, 1), rays);
    glows.light(position, color, radius * 3 * glare * left ** 2, 3 + radius * 2);
    return;
  }
  const swollen = radius * (1 - left ** 3 * 0.85);
  glows.halo(
    position,
    radius * (0.75 - left * 0.3),
    color,
    (1.5 - 0.8 * fight) * glare * left ** 3,
  );
  glows.light(position, color, radius * (7 - 4 * fight) * glare * left ** 2, 3 + radius * 2);
  if (!form) return;
  if (form === 'shell')
    glows.halo(position, swollen, color, 0.7 * glare * left ** 2, { rim: 1, ripple: 1 });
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
