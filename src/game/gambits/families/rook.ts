// The rook’s gambits: mass.

import { groundAt } from '../../../arena/ground';
import { yawOf, forwardOf, rightOf } from '../../../math/heading';
import { fromYaw } from '../../../math/quat';
import { addScaled, atHeight, UP, scale, normalize } from '../../../math/vec3';
import { overturnBot } from '../../bots/states';
import { creditLaunch } from '../../combat/credit';
import { knock } from '../../combat/knocks';
import { harm } from '../../combat/strikes';
import type { GambitDef } from '../../core/context';
import { botWithId, isLiving, isLoose } from '../../core/entities';
import { addVelocity } from '../../core/motion';
import { isRunning } from '../../core/timer';
import { setting } from '../../tuning/setting';
import { targetsAround } from '../../world/nearby';
import { addLooseSlab, lobSlab } from '../../world/slabs';
import { shock } from '../effects';
import { addMark, movingWithId, weighDown } from '../marks';
import { wasJustSent } from '../triggers';

declare module '../../view/kinds' {
  interface SettingGroups {
    rookGambits: typeof ROOK_SETTINGS;
  }
}

export const ROOK_SETTINGS = {
  ramDamage: setting(90, 0, 1000, 'HP', 'What a battering dash does to a bot.'),
  botMass: setting(2, 1, 6, 'x', 'Multiplies the mass of bots, as its price.'),
  boltImpulse: setting(9, 1, 30, 'x', 'Multiplies the push of lead bolts.'),
  throwMass: setting(2, 1, 6, 'x', 'Multiplies the mass of a dead weight.'),
  quakeImpulse: setting(300, 50, 3000, 'N·s', 'An impact this heavy shakes the floor.'),
  quakeDamage: setting(45, 0, 500, 'HP', 'A quake’s damage to bots nearby.'),
};

const RAM = { reach: 1.9, impulse: 1800, topSpeed: 24 };
const RECOIL_SPEED = 5;
const HEAVY_SECONDS = 2.5;
const RAMPART = { behind: 1.5, columns: [-1.1, 0, 1.1], rows: [0.45, 1.32] };
const STONE = { height: 12, seconds: 1.5 };
/** Above the bot's shards, and then above whatever killed it. */
const QUARRY_HEIGHTS = [2.2, 3.4];
const QUAKE_RADIUS = 4.5;

export const ROOK_GAMBITS: Record<string, Omit<GambitDef, 'family'>> = {
  strongback: {
    name: 'Strongback',
    icon: 'M7 3h18v11H7zM16 3v11M6 18l4-4M26 18l-4-4M6 18l10 4 10-4M16 22v8',
    boon: {
      text: 'Lift large rocks and the blocks of walls, and no load slows you.',
      apply({ lifts, grab }) {
        lifts.heavy = true;
        grab.holdForce *= 3;
        grab.burden = 0;
      },
      own: { grabbed: (_, owner, { position }) => owner.load > 50 && position },
    },
    price: {
      text: 'You walk slower.',
      apply: ({ golem }) => void (golem.topSpeed *= 0.85),
    },
  },

  batteringRam: {
    name: 'Battering Ram',
    icon: 'M8 11h14l7 5-7 5H8zM2 13h3M1 19h4M22 11v10',
    needs: 'dash',
    boon: {
      text: 'Your dash hurls aside all that is in its way.',
      own: {
        tick(game, owner) {
          if (!isRunning(owner.dashing)) return false;
          const { position, velocity } = owner.motion;
          const way = normalize(addScaled(normalize(atHeight(velocity, 0)), UP, 0.25));
          const front = addScaled(position, way, RAM.reach / 2);
          const struck = targetsAround(game, front, RAM.reach).filter(
            (body) =>
              body.kind !== 'shard' && !wasJustSent(game, body, 'dash', owner.dashing.total),
          );
          for (const body of struck) {
            knock(game, body.id, way, RAM.impulse, RAM.topSpeed);
            creditLaunch(game, body, owner.id, 'dash');
            if (body.kind === 'bot')
              harm(game, body, game.tuning.rookGambits.ramDamage, body.launch);
          }
          return struck.length > 0 && front;
        },
      },
    },
    price: {
      text: 'Bots weigh double.',
      any: {
        botFormed(game, _, { id, position }) {
          const bot = botWithId(game, id);
          if (bot) weighDown(game, bot, game.tuning.rookGambits.botMass);
          return position;
        },
      },
    },
  },

  leadBolts: {
    name: 'Lead Bolts',
    icon: 'M21 9a7 7 0 100 14 7 7 0 000-14M2 11h9M4 16h7M2 21h9',
    boon: {
      text: 'Bolts hit like cannonballs, and bowl bots over.',
      apply: ({ bolt }, { rookGambits }) => void (bolt.impulse *= rookGambits.boltImpulse),
      own: {
        hit(game, _, { cause, targetId, position }) {
          const body = movingWithId(game, targetId);
          if (cause !== 'bolt' || !isLoose(body)) return false;
          // However heavy it is.
          if (body.kind === 'bot') overturnBot(game, body);
          return position;
        },
      },
    },
    price: {
      text: 'Each one kicks you back.',
      own: {
        shot(game, owner, { hand, direction, position }) {
          // In the air the kicks would add up, and carry it over the edge.
          if (hand !== 'bolt' || !owner.grounded) return false;
          // A golem that fires fast must still be able to walk at its foe.
          const speed = RECOIL_SPEED / owner.stats.fireRate;
          addVelocity(game, owner, scale(atHeight(direction, 0), -speed));
          return position;
        },
      },
    },
  },

  deadWeight: {
    name: 'Dead Weight',
    icon: 'M9 12h14l5 16H4zM16 4a4 4 0 100 8 4 4 0 000-8',
    boon: {
      text: 'What you throw doubles its mass as it leaves.',
      own: {
        threw(game, _, { id, position }) {
          const body = movingWithId(game, id);
          if (body) weighDown(game, body, game.tuning.rookGambits.throwMass, HEAVY_SECONDS);
          return position;
        },
      },
    },
    price: {
      text: 'You jump a quarter lower.',
      apply: ({ golem }) => void (golem.jumpHeight *= 0.75),
    },
  },

  rampart: {
    name: 'Rampart',
    icon: 'M3 28V8h6v5h4V8h6v5h4V8h6v20zM3 20h26M16 20v8',
    needs: 'dash',
    boon: {
      text: 'A dash leaves a wall of blocks, for cover and to throw.',
      own: {
        dashed(game, _, { position, velocity }) {
          const yaw = yawOf(velocity);
          const spot = addScaled(position, forwardOf(yaw), -RAMPART.behind);
          const ground = groundAt(game.arena, spot);
          if (!ground) return false;
          const foot = atHeight(spot, ground.height);
          const places = RAMPART.rows.flatMap((up) =>
            RAMPART.columns.map((aside) => addScaled(addScaled(foot, rightOf(yaw), aside), UP, up)),
          );
          return (
            places.filter((place) => addLooseSlab(game, place, fromYaw(yaw))).length > 0 && foot
          );
        },
      },
    },
    price: {
      text: 'The dash takes twice as long to come back.',
      apply: ({ golem }) => void (golem.dashCooldown *= 2),
    },
  },

  quarry: {
    name: 'Quarry',
    icon: 'M4 27h24M7 27V17h11v10M18 27v-7h7v7M14 13l9-9M17 3c5 0 9 3 10 8',
    boon: {
      text: 'Each bot that you kill leaves a block to throw.',
      own: {
        botKilled(game, _, { position }) {
          const isLeft = (height: number) => addLooseSlab(game, addScaled(position, UP, height));
          return position.y > 0 && QUARRY_HEIGHTS.some(isLeft) && position;
        },
      },
    },
    price: {
      text: 'With each move of the sphere, a block falls on you.',
      any: {
        moveBegan(game, owner) {
          const { position } = owner.motion;
          const slab = isLiving(owner) && addLooseSlab(game, addScaled(position, UP, STONE.height));
          if (!slab) return false;
          lobSlab(game, slab, position, STONE.seconds);
          addMark(game, 'hostile', slab, 2 * STONE.seconds);
          return position;
        },
      },
    },
  },

  earthquake: {
    name: 'Earthquake',
    icon: 'M2 18h7l3-10 5 18 4-13 2 5h7',
    boon: {
      text: 'Your heavy impacts send a shock through the floor.',
      own: {
        impact(game, _, { launch, impulse, position }) {
          const { quakeImpulse, quakeDamage } = game.tuning.rookGambits;
          const ground = groundAt(game.arena, position);
          // What a shock or a blast threw sets off none, and a roller's ram is not the golem's.
          if (!launch || launch.by === 'blast' || launch.by === 'dodge') return false;
          if (!ground || impulse < quakeImpulse) return false;
          shock(game, atHeight(position, ground.height), QUAKE_RADIUS, quakeDamage, launch);
          return position;
        },
      },
    },
  },
};
