// The queen’s gambits: blasts and fields.

import { forwardOf } from '../../../math/heading';
import { TURN } from '../../../math/trig';
import { addScaled, UP, scale, atHeight, limitLength, subtract } from '../../../math/vec3';
import { launchBy } from '../../combat/strikes';
import { BUTTON } from '../../core/command';
import type { GambitDef } from '../../core/context';
import { ticksIn } from '../../core/timer';
import { setting } from '../../tuning/setting';
import { fireOrb } from '../../weapons/orbs';
import { targetsAround } from '../../world/nearby';
import { isInSight, SOLIDS } from '../../world/surroundings';
import { ECHO, blast, isEcho } from '../effects';
import { movingWithId, addMark, markOn } from '../marks';
import { whenTried } from '../triggers';
import { openZone, zoneAround } from '../zones';

declare module '../../view/kinds' {
  interface SettingGroups {
    queenGambits: typeof QUEEN_SETTINGS;
  }
}

export const QUEEN_SETTINGS = {
  wellRadius: setting(5, 1, 12, 'm', 'Reach of the well that an orb leaves.'),
  wellPull: setting(34, 0, 100, 'm/s²', 'Pull of an orb’s well.'),
  wellDrift: setting(3, 0, 10, 'm/s', 'How fast it draws the golem in.'),
  fuseRadius: setting(4, 1, 10, 'm', 'Reach of an exploding throw.'),
  fuseDamage: setting(110, 0, 1000, 'HP', 'An exploding throw’s damage at its centre.'),
  burnDamage: setting(9, 0, 200, 'HP', 'What fire does to a bot, twice a second.'),
  burnSeconds: setting(4, 0.5, 15, 's', 'How long a thing burns.'),
  stasisSeconds: setting(4, 0.5, 15, 's', 'How long a coin’s field lasts.'),
};

const WELL_SECONDS = 2;
const FUSE_SECONDS = 4;
const EMBERS = { radius: 1.5, seconds: 4, isHostile: true };
const CLUSTER = { count: 3, outward: 4, rise: 3.5, lift: 0.6 };
const DECREE = { radius: 7, damage: 120 };
const LAST_WORD = { radius: 2.8, seconds: 1.3, isHostile: true };
const STASIS_RADIUS = 6;
const CHAIN = { radius: 4, damage: 70 };

export const QUEEN_GAMBITS: Record<string, Omit<GambitDef, 'family'>> = {
  undertow: {
    name: 'Undertow',
    icon: 'M16 16a2 2 0 014 0 5 5 0 01-10 0 8 8 0 0116 0 11 11 0 01-22 0',
    needs: 'orb',
    boon: {
      text: 'An orb leaves a gravity well.',
      own: {
        blast(game, owner, burst) {
          if (isEcho(burst) || burst.position.y > 3) return false;
          const launch = launchBy(game, owner, 'blast');
          const terms = {
            radius: game.tuning.queenGambits.wellRadius,
            seconds: WELL_SECONDS,
            launch,
          };
          // One at a time, since a golem fires faster than they fade.
          game.state.zones = game.state.zones.filter(
            (old) => old.zone !== 'well' || old.launch?.playerId !== owner.id,
          );
          return openZone(game, 'well', burst.position, terms)?.position;
        },
      },
    },
    price: {
      text: 'It pulls you too.',
      own: {
        tick(game, owner) {
          const well = zoneAround(game, owner, 'well');
          if (!well) return false;
          const inward = limitLength(
            atHeight(subtract(well.position, owner.motion.position), 0),
            1,
          );
          scale(inward, game.tuning.queenGambits.wellDrift, owner.footing.drift);
          return owner.motion.position;
        },
      },
    },
  },

  shortFuse: {
    name: 'Short Fuse',
    icon: 'M5 15h13v13H5zM18 15l4-5M24 8l2-5M26 10l5-1M21 6l-2-4M26 14l3 3',
    removes: 'orb',
    boon: {
      text: 'What you throw explodes.',
      own: {
        threw(game, owner, { id, position }) {
          const body = movingWithId(game, id);
          if (body)
            addMark(game, 'fused', body, FUSE_SECONDS, { launch: launchBy(game, owner, 'throw') });
          return position;
        },
      },
    },
    price: { text: 'You lose the orb.', own: whenTried(BUTTON.orb) },
  },

  wildfire: {
    name: 'Wildfire',
    icon: 'M16 2c1 7 10 10 10 18a10 9 0 01-20 0c0-4 3-6 4-9 2 1 2 3 3 4 2-4 3-8 3-13',
    boon: {
      text: 'Your blasts set bots and props burning, and fire spreads.',
      own: {
        blast(game, owner, { position, radius, launch }) {
          const fuel = targetsAround(game, position, radius).filter(
            ({ kind }) => kind === 'bot' || kind === 'prop',
          );
          const terms = { launch: launch ?? launchBy(game, owner, 'blast') };
          for (const body of fuel)
            addMark(game, 'burning', body, game.tuning.queenGambits.burnSeconds, terms);
          return fuel.length > 0 && position;
        },
      },
    },
    price: {
      text: 'A bot that dies burning leaves fire on the floor.',
      any: {
        botKilled: (game, _, { id, position }) =>
          markOn(game.state, id, 'burning') && openZone(game, 'fire', position, EMBERS)?.position,
      },
    },
  },

  cluster: {
    name: 'Cluster',
    icon: 'M16 3a4 4 0 100 8 4 4 0 000-8M13 13l-6 8M16 14v9M19 13l6 8M4 25h4M14 27h4M24 25h4',
    needs: 'orb',
    boon: {
      text: 'An orb bursts into three more.',
      own: {
        blast(game, owner, burst) {
          const from = addScaled(burst.position, UP, CLUSTER.lift);
          if (isEcho(burst) || !isInSight(game, burst.position, from, SOLIDS)) return false;
          for (let index = 0; index < CLUSTER.count; index++) {
            const outward = scale(
              forwardOf(owner.yaw + (index * TURN) / CLUSTER.count),
              CLUSTER.outward,
            );
            fireOrb(game, owner.id, from, atHeight(outward, CLUSTER.rise), [ECHO]);
          }
          return burst.position;
        },
      },
    },
    price: {
      text: 'Orbs are slow, and come half as often.',
      apply({ orb }) {
        orb.speed *= 0.7;
        orb.cooldown *= 2;
      },
    },
  },

  royalDecree: {
    name: 'Royal Decree',
    icon: 'M11 20l-1-8 4 3 2-5 2 5 4-3-1 8zM6 7a14 14 0 000 18M26 7a14 14 0 010 18',
    boon: {
      text: 'When you are hit, a great blast clears the floor around you.',
      own: {
        golemHurt(game, owner, { position }) {
          blast(game, position, DECREE.radius, DECREE.damage, launchBy(game, owner, 'blast'));
          return position;
        },
      },
    },
    price: {
      text: 'Each bot leaves a bomb as it dies.',
      any: {
        botKilled: (game, _, { position }) => openZone(game, 'bomb', position, LAST_WORD)?.position,
      },
    },
  },

  stasis: {
    name: 'Stasis',
    icon: 'M8 3h16L8 29h16zM12 25h8',
    boon: {
      text: 'A coin leaves a field in which bots hang helpless.',
      own: {
        coinTaken: (game, _, { position }) =>
          openZone(game, 'stasis', position, {
            radius: STASIS_RADIUS,
            seconds: game.tuning.queenGambits.stasisSeconds,
          })?.position,
      },
    },
    price: {
      text: 'Coins rise and fade twice as fast.',
      any: {
        tick({ state, tuning }) {
          const usual = ticksIn(tuning.coins.lifeSeconds);
          const fresh = state.coins.filter(({ life }) => life.total === usual);
          for (const coin of fresh) {
            coin.motion.velocity.y *= 2;
            coin.life = { left: Math.ceil(coin.life.left / 2), total: Math.ceil(usual / 2) };
          }
          return fresh[0]?.motion.position;
        },
      },
    },
  },

  chainReaction: {
    name: 'Chain Reaction',
    icon: 'M7 19a4 4 0 100 8 4 4 0 000-8M18 9a6 6 0 100 12 6 6 0 000-12M10 20l3-2M24 9l4-4M26 15h5M19 6V1',
    boon: {
      text: 'Every bot that you kill explodes.',
      own: {
        botKilled(game, owner, { position, launch }) {
          blast(
            game,
            position,
            CHAIN.radius,
            CHAIN.damage,
            launch ?? launchBy(game, owner, 'blast'),
          );
          return position;
        },
      },
    },
  },
};
