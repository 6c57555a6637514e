// The pawn’s gambits: many shards.

import { groundAt } from '../../../arena/ground';
import { yawOf } from '../../../math/heading';
import { nextDirection } from '../../../math/random';
import {
  type ReadonlyVec3,
  type Vec3,
  addScaled,
  atHeight,
  UP,
  scale,
  subtract,
  distance,
  flatDistance,
  flatLength,
  normalize,
} from '../../../math/vec3';
import { type Foe, nextFoe, botsAround, placeOf } from '../../bots/foes';
import { fireFrame, FRAME_HEIGHT } from '../../bots/frame-shots';
import { queueBot } from '../../bots/summons';
import { creditLaunch } from '../../combat/credit';
import { awayFrom, knock } from '../../combat/knocks';
import { launchBy, harm } from '../../combat/strikes';
import type { GambitDef, Game } from '../../core/context';
import { countShards, isLiving } from '../../core/entities';
import type { Player } from '../../core/state';
import { ticksIn } from '../../core/timer';
import { setting } from '../../tuning/setting';
import { isBetweenRounds } from '../../view/party';
import { type ShardKind, isOrbitFull, fillOrbit } from '../../weapons/orbit';
import { leadFoe, shardFlight } from '../../weapons/shard-tricks';
import { fireShard } from '../../weapons/volley';
import { makeRoomForShards } from '../../world/shards';
import { isInSight, SOLIDS } from '../../world/surroundings';
import { streak } from '../effects';
import { isEvery, wasJustSent } from '../triggers';
import { openZone, zoneAround } from '../zones';

declare module '../../view/kinds' {
  interface SettingGroups {
    pawnGambits: typeof PAWN_SETTINGS;
  }
}

export const PAWN_SETTINGS = {
  splinters: setting(3, 1, 6, 'count', 'How many shards a fired one splits into.'),
  bombRadius: setting(3.6, 1, 8, 'm', 'Reach of a broken pawn’s blast.'),
  bombDamage: setting(110, 0, 1000, 'HP', 'A pawn blast’s damage at its centre.'),
  bombSeconds: setting(1.2, 0.2, 5, 's', 'A broken pawn’s fuse.'),
  shrapnel: setting(4, 1, 8, 'count', 'How many of its shards a dying bot fires.'),
  grindDamage: setting(
    30,
    0,
    500,
    'HP',
    'What a shard of the orbit does to a bot that comes close.',
  ),
  spikeDamage: setting(16, 0, 200, 'HP', 'What caltrops do to a bot, twice a second.'),
  spikePace: setting(0.55, 0.1, 1, 'x', 'The share of its speed that a golem keeps on caltrops.'),
};

const SPLINTER = { speed: 24, scatter: 0.45, seconds: 0.15 };
const SHRAPNEL_HEIGHT = 1.2;
const SHRAPNEL_RANGE = 16;
const LAST_FRAME_PACE = 0.7;
const GRIND = { range: 2.6, ticks: ticksIn(0.25), impulse: 300 };
const SPIKES = { radius: 1.8, seconds: 7 };
const SENTRY = { range: 18, ticks: ticksIn(0.25) };

/** New shards, for which older ones make room. So many `seconds` of their way are shown. */
function spray(
  game: Game,
  owner: Player,
  kind: ShardKind,
  place: ReadonlyVec3,
  velocities: Vec3[],
  seconds: number,
): void {
  makeRoomForShards(game, velocities.length);
  if (countShards(game.state) + velocities.length > game.tuning.shards.budget) return;
  for (const velocity of velocities) {
    fireShard(game, owner, kind, place, velocity).isEcho = true;
    streak(game, 'pawn', place, addScaled(place, velocity, seconds));
  }
}

function atFoe(game: Game, owner: Player, from: ReadonlyVec3, foe: Foe): Vec3 {
  return leadFoe(from, foe, shardFlight(game, owner.stats.volley.speed));
}

export const PAWN_GAMBITS: Record<string, Omit<GambitDef, 'family'>> = {
  splinter: {
    name: 'Splinter',
    icon: 'M3 16h11M14 16l13-10M14 16h15M14 16l13 10',
    boon: {
      text: 'Each shard of a volley splits on impact.',
      own: {
        shardSpent(game, owner, { position, velocity, isEcho }) {
          if (isEcho) return false;
          const onward = addScaled(normalize(atHeight(velocity, 0)), UP, 0.15);
          const velocities = Array.from({ length: game.tuning.pawnGambits.splinters }, () =>
            scale(
              normalize(addScaled(onward, nextDirection(game.state.random), SPLINTER.scatter)),
              SPLINTER.speed,
            ),
          );
          spray(
            game,
            owner,
            { source: 'pawn', index: 8, stuff: 'white' },
            position,
            velocities,
            SPLINTER.seconds,
          );
          return position;
        },
      },
    },
    price: {
      text: 'Rollers come in pairs.',
      any: {
        botSummoned(game, _, { bot }) {
          if (bot !== 'roller') return false;
          queueBot(game, { bot, isUnpaid: true });
          return game.state.sphere.position;
        },
      },
    },
  },

  powderPawns: {
    name: 'Powder Pawns',
    icon: 'M15 12a8 8 0 100 16 8 8 0 000-16M19 12l3-5 4 1M26 3v2M30 7h-2',
    boon: {
      text: 'Broken pawns are bombs.',
      any: {
        figureBroke(game, owner, { piece, position }) {
          const { bombRadius: radius, bombSeconds: seconds } = game.tuning.pawnGambits;
          const terms = {
            radius,
            seconds,
            launch: launchBy(game, owner, 'break'),
            isHostile: true,
          };
          return piece === 'pawn' && openZone(game, 'bomb', position, terms)?.position;
        },
      },
    },
    price: {
      text: 'They hurt you too.',
      own: {
        golemHurt: ({ events }, _, { cause, position }) =>
          cause === 'blast' &&
          events.some((event) => event.type === 'blast' && event.launch?.by === 'break') &&
          position,
      },
    },
  },

  shrapnel: {
    name: 'Shrapnel',
    icon: 'M16 12l4 4-4 4-4-4zM16 8V2M24 16h6M16 24v6M8 16H2M22 10l4-4M10 22l-4 4',
    boon: {
      text: 'A bot that you kill fires its shards at the next foe.',
      own: {
        botKilled(game, owner, { bot, position }) {
          const from = addScaled(position, UP, SHRAPNEL_HEIGHT);
          const foe = nextFoe(game, from, SHRAPNEL_RANGE);
          if (!foe || position.y < 0 || !isInSight(game, position, from, SOLIDS)) return false;
          const velocities = Array.from({ length: game.tuning.pawnGambits.shrapnel }, () =>
            addScaled(atFoe(game, owner, from, foe), nextDirection(game.state.random), 1.5),
          );
          const seconds = distance(from, placeOf(foe)) / owner.stats.volley.speed;
          spray(game, owner, { source: 'bot', index: 0, stuff: bot }, from, velocities, seconds);
          return position;
        },
      },
    },
    price: {
      text: 'Every third bot fires a frame at you as it dies.',
      any: {
        botKilled(game, owner, { position }) {
          const ground = groundAt(game.arena, position);
          if (!isEvery(game, owner, 'shrapnel', 3) || isBetweenRounds(game.state.round))
            return false;
          if (!ground || !isLiving(owner)) return false;
          const yaw = yawOf(subtract(owner.motion.position, position));
          const center = atHeight(position, ground.height + FRAME_HEIGHT);
          fireFrame(game, center, yaw, game.tuning.framer.frameSpeed * LAST_FRAME_PACE);
          return position;
        },
      },
    },
  },

  grindstone: {
    name: 'Grindstone',
    icon: 'M16 9a7 7 0 100 14 7 7 0 000-14M16 9l5-6M23 16l6 5M16 23l-5 6M9 16l-6-5',
    removes: 'guard',
    boon: {
      text: 'Your orbit grinds bots that come close, and beats them back.',
      own: {
        tick(game, owner) {
          const { position } = owner.motion;
          const bot = botsAround(game, position, GRIND.range).find(
            (near) =>
              !wasJustSent(game, near, 'blast', GRIND.ticks) &&
              isInSight(game, position, near.motion.position),
          );
          if (!bot || !owner.orbit.pop()) return false;
          creditLaunch(game, bot, owner.id, 'blast');
          knock(game, bot.id, awayFrom(position, bot.motion.position, 0.3), GRIND.impulse);
          harm(game, bot, game.tuning.pawnGambits.grindDamage, launchBy(game, owner, 'volley'));
          return bot.motion.position;
        },
      },
    },
    price: {
      text: 'A full orbit no longer takes a hit for you.',
      own: {
        golemHurt: (_, owner, { cause, position }) =>
          cause !== 'fall' && isOrbitFull(owner) && position,
      },
    },
  },

  chisel: {
    name: 'Chisel',
    icon: 'M4 4l12 12-3 3L1 7M18 20l6-3 3 6-7 3zM24 9l4 1-2 4z',
    boon: {
      text: 'Bolts chip shards off foes, straight into your orbit.',
      own: {
        hit(game, owner, { cause, damage, target, position }) {
          if (target !== 'bot' && target !== 'sphere' && target !== 'slab') return false;
          if (cause !== 'bolt' || damage === 0 || isOrbitFull(owner) || owner.volleyLeft > 0)
            return false;
          fillOrbit(game, owner, position, 1);
          streak(game, 'pawn', position, addScaled(owner.motion.position, UP, 0.3));
          return position;
        },
      },
    },
    price: {
      text: 'Bolts come a third less often.',
      apply: ({ bolt }) => void (bolt.cooldown *= 1.5),
    },
  },

  caltrops: {
    name: 'Caltrops',
    icon: 'M2 27h28M5 27l3-10 3 10M13 27l3-16 3 16M21 27l3-10 3 10',
    boon: {
      text: 'A volley leaves caltrops that stop and hurt bots.',
      own: {
        shardSpent(game, owner, { position }) {
          const isStrewn = game.state.zones.some(
            ({ zone, position: center }) =>
              zone === 'spikes' && flatDistance(center, position) < SPIKES.radius,
          );
          const launch = launchBy(game, owner, 'volley');
          return !isStrewn && openZone(game, 'spikes', position, { ...SPIKES, launch })?.position;
        },
      },
    },
    price: {
      text: 'You limp over them.',
      own: {
        tick(game, owner) {
          if (!zoneAround(game, owner, 'spikes')) return false;
          owner.footing.pace = game.tuning.pawnGambits.spikePace;
          return flatLength(owner.motion.velocity) > 1 && owner.motion.position;
        },
      },
    },
  },

  pawnStorm: {
    name: 'Pawn Storm',
    icon: 'M16 13l3 3-3 3-3-3zM6 16a10 10 0 0117-7M26 16a10 10 0 01-17 7M23 4v5h-5M9 28v-5h5',
    boon: {
      text: 'A larger orbit, which fires by itself at any bot that winds up.',
      apply({ orbit }) {
        orbit.size += 6;
        orbit.reach *= 1.6;
        orbit.rate *= 2;
      },
      own: {
        tick(game, owner) {
          if (game.state.tick % SENTRY.ticks !== 0) return false;
          const from = addScaled(owner.motion.position, UP, 0.6);
          const bot = botsAround(game, from, SENTRY.range).find(
            ({ mode, motion }) =>
              mode === 'windup' && isInSight(game, from, motion.position, SOLIDS),
          );
          const kind = bot && owner.orbit.pop();
          if (!bot || !kind) return false;
          fireShard(game, owner, kind, from, atFoe(game, owner, from, bot));
          game.events.push({
            type: 'shardFired',
            playerId: owner.id,
            count: owner.orbit.length,
            position: from,
          });
          return from;
        },
      },
    },
  },
};
