// What a promoted pawn's bot is, besides its kind. A boss that returns has two of these.

import { groundAt } from '../../arena/ground';
import {
  type ReadonlyVec3,
  addScaled,
  atHeight,
  distance,
  normalize,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { TICK_SECONDS } from '../core/command';
import type { Content, Game } from '../core/context';
import { isHeld, livingPlayers } from '../core/entities';
import { addVelocity } from '../core/motion';
import { weighDown } from '../gambits/marks';
import { openZone } from '../gambits/zones';
import { setting } from '../tuning/setting';
import type { BotKind } from '../view/kinds';
import { looseSlabs } from '../world/slabs';
import { queueBot } from './summons';

declare module '../view/kinds' {
  interface SettingGroups {
    elites: typeof ELITE_SETTINGS;
  }
}

export const ELITE_SETTINGS = {
  heavyMass: setting(4, 1, 10, 'x', 'Multiplies the mass of a heavy elite.'),
  magnetRange: setting(6, 1, 20, 'm', 'How far a magnetic elite pulls.'),
  magnetPull: setting(16, 0, 60, 'm/s²', 'Its pull on loose things. The golem feels as much.'),
  glassBurst: setting(3, 0.5, 8, 'm', 'Reach of the burst that a glass elite leaves.'),
};

/** Nearer than this, what a magnet pulls is on it already. */
const MAGNET_HOLD = 1.6;
const GLASS_FUSE_SECONDS = 0.9;
const HALVES = [vec3(-0.8, 0, 0), vec3(0.8, 0, 0)];

function attract(game: Game, center: ReadonlyVec3, size: number): void {
  const { state, tuning } = game;
  const { magnetRange, magnetPull } = tuning.elites;
  for (const body of [...state.props, ...looseSlabs(game), ...livingPlayers(state)]) {
    const gap = distance(body.motion.position, center);
    if (gap > magnetRange * Math.sqrt(size) || gap < MAGNET_HOLD * size || isHeld(state, body.id))
      continue;
    const inward = normalize(atHeight(subtract(center, body.motion.position), 0));
    addVelocity(game, body, scale(inward, magnetPull * TICK_SECONDS));
  }
}

function split(game: Game, center: ReadonlyVec3, bot: BotKind): void {
  for (const offset of HALVES) {
    const spot = addScaled(center, offset, 1);
    const isFirm = groundAt(game.arena, spot)?.isBare && center.y > 0;
    queueBot(game, {
      bot,
      share: 0.5,
      isUnpaid: true,
      ...(isFirm && { place: atHeight(spot, 0) }),
    });
  }
}

export const ELITE_TRAITS: Content['elites'] = {
  heavy: {
    health: 1.8,
    pace: 0.8,
    onFormed: (game, bot) => weighDown(game, bot, game.tuning.elites.heavyMass),
  },
  // Shots glance off it, one good knock shatters it, and it bursts where it dies.
  glass: {
    health: 1,
    pace: 1.4,
    frailty: ({ cause }) => (cause === 'impact' ? 3 : 0.35),
    onBreak(game, center) {
      const radius = game.tuning.elites.glassBurst;
      openZone(game, 'bomb', center, { radius, seconds: GLASS_FUSE_SECONDS, isHostile: true });
    },
  },
  magnetic: { health: 1.4, pace: 1, onTick: attract },
  splitting: { health: 1.2, pace: 1, onBreak: split },
};
