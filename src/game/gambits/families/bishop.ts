// The bishop’s gambits: angles and ice.

import { groundAt } from '../../../arena/ground';
import { SPHERE_RADIUS } from '../../../arena/shapes/sizes';
import { yawOf, forwardOf } from '../../../math/heading';
import { nextDirection } from '../../../math/random';
import { turnTowards, TURN } from '../../../math/trig';
import {
  type ReadonlyVec3,
  addScaled,
  UP,
  subtract,
  type Vec3,
  copy,
  atHeight,
  distance,
  flatLength,
  normalize,
} from '../../../math/vec3';
import { nextFoe, placeOf, botsAround, enemyBots } from '../../bots/foes';
import { FRAME_HEIGHT, fireFrame } from '../../bots/frame-shots';
import { choosePrey } from '../../bots/prey';
import { isRamming } from '../../bots/states';
import { launchBy } from '../../combat/strikes';
import { TICK_SECONDS } from '../../core/command';
import type { GambitDef, Game } from '../../core/context';
import { botWithId, livingPlayers, playerWithId } from '../../core/entities';
import type { Player } from '../../core/state';
import { setting } from '../../tuning/setting';
import type { EntityId } from '../../view/basics';
import { fireOrb } from '../../weapons/orbs';
import { leadFoe } from '../../weapons/shard-tricks';
import { isInSight, SOLIDS } from '../../world/surroundings';
import { ECHO, echoBolt, isEcho } from '../effects';
import { addMark, movingWithId } from '../marks';
import { nearestInZone, openZone, zoneAround } from '../zones';

declare module '../../view/kinds' {
  interface SettingGroups {
    bishopGambits: typeof BISHOP_SETTINGS;
  }
}

export const BISHOP_SETTINGS = {
  ricochetRange: setting(16, 2, 40, 'm', 'How far a bolt or an orb goes on to a second foe.'),
  iceSeconds: setting(6, 0.5, 30, 's', 'How long the ice of a dash lasts.'),
  freezeSeconds: setting(2.5, 0.2, 10, 's', 'How long a bot stays frozen.'),
  glideSeconds: setting(3, 0.5, 10, 's', 'How long a thrown thing glides after bots.'),
  mirrorBolts: setting(6, 1, 12, 'count', 'How many bolts a blocked attack sends back.'),
};

const RAY = { radius: 0.7, seconds: 0.9, length: 14, isHostile: true };
const ICE = { radius: 1.5, length: 5 };
/** How much is shown of the way of a bolt that has no bot to seek. */
const STRAY_RAY = 5;
const CURVE_RATE = 1.1;
const FAN = [-0.3, 0.3];
const REBOUND = { lift: 0.8, speed: 20 };

/** Sends bolts from the load at the nearest foe. */
function reflect(game: Game, owner: Player, from: ReadonlyVec3): ReadonlyVec3 | false {
  const start = addScaled(from, UP, 0.8);
  const foe = nextFoe(game, start, game.tuning.sniper.range * 2);
  if (!foe) return false;
  for (let left = game.tuning.bishopGambits.mirrorBolts; left > 0; left--) {
    const aim = addScaled(placeOf(foe), nextDirection(game.state.random), 0.4);
    echoBolt(game, owner, start, aim);
  }
  return from;
}

/** Beside what a bolt struck, on the side of `way`. */
function besideTarget(
  game: Game,
  targetId: EntityId | null,
  point: ReadonlyVec3,
  way: ReadonlyVec3,
): Vec3 {
  const bot = botWithId(game, targetId);
  return bot ? addScaled(bot.motion.position, normalize(way), bot.radius) : copy(point);
}

export const BISHOP_GAMBITS: Record<string, Omit<GambitDef, 'family'>> = {
  ricochet: {
    name: 'Ricochet',
    icon: 'M3 6l13 19L29 8M23 8h6v6M9 29h14',
    boon: {
      text: 'Bolts ricochet to a second foe.',
      own: {
        hit(game, owner, hit) {
          const { cause, damage, targetId, position, normal } = hit;
          if (cause !== 'bolt' || damage === 0 || isEcho(hit)) return false;
          const from = addScaled(position, normal, 0.2);
          const foe = nextFoe(game, from, game.tuning.bishopGambits.ricochetRange, targetId);
          if (!foe) return false;
          const start = besideTarget(game, targetId, from, subtract(placeOf(foe), from));
          echoBolt(game, owner, start, placeOf(foe));
          return position;
        },
      },
    },
    price: {
      text: 'A sniper’s beam that misses comes at you again.',
      any: {
        beamFired(game, _, beam) {
          if (beam.bot !== 'sniper' || isEcho(beam) || playerWithId(game, beam.targetId))
            return false;
          const line = { position: beam.from, to: beam.position };
          const offBy = (point: Vec3) => distance(point, nearestInZone(line, point));
          const [position] = livingPlayers(game.state)
            .map(({ motion }) => motion.position)
            .sort((a, b) => offBy(a) - offBy(b));
          if (!position) return false;
          const way = normalize(atHeight(subtract(position, beam.position), 0));
          const [from, to] = [-RAY.length / 2, RAY.length / 2].map((metres) =>
            addScaled(position, way, metres),
          );
          const start = from && groundAt(game.arena, from) ? from : position;
          return openZone(game, 'ray', start, { ...RAY, to })?.position;
        },
      },
    },
  },

  blackIce: {
    name: 'Black Ice',
    icon: 'M2 25h28M8 20l5-9 4 5 3-10 5 14M4 29h10M19 29h8',
    needs: 'dash',
    boon: {
      text: 'A dash lays ice, on which bots lose their feet.',
      own: {
        dashed(game, owner, { position, velocity }) {
          const to = addScaled(position, normalize(atHeight(velocity, 0)), ICE.length);
          const terms = { radius: ICE.radius, seconds: game.tuning.bishopGambits.iceSeconds, to };
          return openZone(game, 'ice', position, {
            ...terms,
            launch: launchBy(game, owner, 'dash'),
          })?.position;
        },
      },
    },
    price: {
      text: 'You slide on it too.',
      own: {
        tick(game, owner) {
          if (!zoneAround(game, owner, 'ice')) return false;
          owner.footing.grip = game.tuning.ice.grip / 2;
          return flatLength(owner.motion.velocity) > 1 && owner.motion.position;
        },
      },
    },
  },

  coldSnap: {
    name: 'Cold Snap',
    icon: 'M16 2v28M4 9l24 14M28 9L4 23M12 4l4 4 4-4M12 28l4-4 4 4',
    needs: 'orb',
    boon: {
      text: 'Your blasts freeze bots, and a knock then shatters them.',
      own: {
        blast(game, _, { position, radius }) {
          const bots = botsAround(game, position, radius);
          for (const bot of bots)
            addMark(game, 'frozen', bot, game.tuning.bishopGambits.freezeSeconds);
          return bots.length > 0 && position;
        },
      },
    },
    price: {
      text: 'Orbs come a third less often.',
      apply: ({ orb }) => void (orb.cooldown *= 1.5),
    },
  },

  curlingStone: {
    name: 'Curling Stone',
    icon: 'M18 18h10l2 4-2 4H18l-2-4zM21 18v-4h6M2 8c2 10 6 14 11 14',
    boon: {
      text: 'What you throw glides on over the floor, after the nearest bot.',
      own: {
        threw(game, owner, { id, position }) {
          const body = movingWithId(game, id);
          const launch = launchBy(game, owner, 'throw');
          if (body)
            addMark(game, 'gliding', body, game.tuning.bishopGambits.glideSeconds, { launch });
          return position;
        },
      },
    },
    price: {
      text: 'Ramming rollers curve after you.',
      any: {
        tick(game) {
          const rams = enemyBots(game).filter((bot) => isRamming(game, bot));
          for (const bot of rams) {
            const prey = choosePrey(game, bot);
            const goal = prey
              ? yawOf(subtract(prey.motion.position, bot.motion.position))
              : bot.facing;
            bot.facing = turnTowards(bot.facing, goal, CURVE_RATE * TICK_SECONDS);
          }
          return rams[0]?.motion.position;
        },
      },
    },
  },

  mirror: {
    name: 'Mirror',
    icon: 'M25 3v26M29 7l-4 4M29 15l-4 4M3 8l18 8-18 8M9 25l-6-1 3-5',
    boon: {
      text: 'When what you hold stops an attack, it sends bolts back.',
      own: {
        loadStruck: (game, owner, { position }) => reflect(game, owner, position),
        impact: (game, owner, { ids, launch, position }) =>
          launch?.by === 'dodge' &&
          ids.some((id) => id === owner.heldId) &&
          reflect(game, owner, position),
      },
    },
    price: {
      text: 'A throw takes twice as long to charge.',
      apply: ({ grab }) => void (grab.chargeSeconds *= 2),
    },
  },

  bankShot: {
    name: 'Bank Shot',
    icon: 'M2 28C5 8 12 8 15 26c2-12 8-12 11-4M26 20a3 3 0 100 6 3 3 0 000-6',
    needs: 'orb',
    boon: {
      text: 'An orb bounces on to another foe, and bursts again.',
      own: {
        blast(game, owner, burst) {
          const from = addScaled(burst.position, UP, REBOUND.lift);
          const struck = botsAround(game, burst.position, 1.5)[0] ?? game.state.sphere;
          const isOnStruck = distance(placeOf(struck), burst.position) < SPHERE_RADIUS.shield + 1;
          const range = game.tuning.bishopGambits.ricochetRange;
          const foe = nextFoe(game, from, range, isOnStruck ? struck.id : null);
          if (isEcho(burst) || !foe || !isInSight(game, burst.position, from, SOLIDS)) return false;
          const gravity = game.tuning.world.gravity * game.tuning.orb.gravityScale;
          fireOrb(
            game,
            owner.id,
            from,
            leadFoe(from, foe, { speed: REBOUND.speed, gravity, damping: 0 }),
            [ECHO],
          );
          return burst.position;
        },
      },
    },
    price: {
      text: 'Framers fire three frames in a fan.',
      any: {
        botAttacked(game, _, { id, bot: kind, position }) {
          const bot = botWithId(game, id);
          if (kind !== 'framer' || !bot || bot.allyOf !== null) return false;
          for (const turn of FAN) {
            const center = addScaled(
              addScaled(position, UP, FRAME_HEIGHT - bot.radius),
              forwardOf(bot.facing + turn),
              1,
            );
            fireFrame(game, center, bot.facing + turn, game.tuning.framer.frameSpeed);
          }
          return position;
        },
      },
    },
  },

  prism: {
    name: 'Prism',
    icon: 'M16 11l5 5-5 5-5-5zM10 10L3 3M22 10l7-7M10 22l-7 7M22 22l7 7',
    boon: {
      text: 'A bolt that hits a bot bursts into four, which seek other bots.',
      own: {
        hit(game, owner, hit) {
          if (hit.cause !== 'bolt' || hit.target !== 'bot' || isEcho(hit)) return false;
          const { position, targetId } = hit;
          const center = botWithId(game, targetId)?.motion.position ?? position;
          const others = botsAround(
            game,
            center,
            game.tuning.bishopGambits.ricochetRange,
            targetId,
          ).filter(({ motion }) => isInSight(game, center, motion.position, SOLIDS));
          [1, 3, 5, 7].forEach((eighths, index) => {
            const diagonal = forwardOf(owner.yaw + (eighths * TURN) / 8);
            const goal = others[index]?.motion.position ?? addScaled(center, diagonal, STRAY_RAY);
            const start = besideTarget(game, targetId, position, subtract(goal, center));
            echoBolt(game, owner, start, goal);
          });
          return hit.position;
        },
      },
    },
  },
};
