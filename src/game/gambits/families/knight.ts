// The knight’s gambits: the air.

import { groundAt } from '../../../arena/ground';
import { forwardOf } from '../../../math/heading';
import { TURN } from '../../../math/trig';
import { atHeight, scale, distance, addScaled, UP, DOWN } from '../../../math/vec3';
import { botsAround } from '../../bots/foes';
import { overturnBot } from '../../bots/states';
import { creditLaunch } from '../../combat/credit';
import { awayFrom } from '../../combat/knocks';
import { launchBy } from '../../combat/strikes';
import { BUTTON } from '../../core/command';
import type { GambitDef, Game } from '../../core/context';
import { isLoose, botWithId } from '../../core/entities';
import { setVelocity } from '../../core/motion';
import type { Bot, Player } from '../../core/state';
import { stoppedTimer, ticksIn, timerFor } from '../../core/timer';
import { launchGolem } from '../../golem/players';
import { setting } from '../../tuning/setting';
import { letGo } from '../../weapons/carrying';
import { blast, shock, streak } from '../effects';
import { markOn, addMark, movingWithId, endMark } from '../marks';
import { openZone } from '../zones';

declare module '../../view/kinds' {
  interface SettingGroups {
    knightGambits: typeof KNIGHT_SETTINGS;
  }
}

export const KNIGHT_SETTINGS = {
  stompRadius: setting(
    0.5,
    0.1,
    2,
    's',
    'Reach of a landing’s shock, in metres for each m/s of the fall.',
  ),
  stompDamage: setting(4, 0, 50, 'HP', 'A landing’s damage per m/s of fall.'),
  ringGap: setting(11, 2, 30, 'm', 'How far a second ring follows the first.'),
  floatSeconds: setting(1.6, 0.2, 6, 's', 'How long what a blast tosses hangs in the air.'),
  spikeSpeed: setting(16, 5, 60, 'm/s', 'How fast a bolt drives down what is in the air.'),
  diveSpeed: setting(16, 5, 60, 'm/s', 'How fast a dive goes down.'),
  glideSpeed: setting(1.6, 0.2, 8, 'm/s', 'How fast a gliding golem sinks.'),
};

const MOST_STOMP_RADIUS = 8;
const AFTERSHOCK = { radius: 5, seconds: 0.9, isHostile: true };
const TOSS_SPEED = 9;
/** A body whose centre is this far above the floor is in the air. */
const ALOFT = 1.4;
/** The line of a slam is shown from this far above its body. */
const SLAM_RISE = 3;
const WHIRLWIND = { radius: 2.6, seconds: 1.4 };
const DIVE = { radius: 3.5, damage: 70, seconds: 1 };
const GUST = { rays: 8, pitch: -0.3, reach: 2.8 };
const WAKE_RADIUS = 4;

/** One that hangs already is left there, or it would rise without end. */
function toss(game: Game, bot: Bot): void {
  if (markOn(game.state, bot.id, 'floating')) return;
  setVelocity(game, bot, atHeight(scale(bot.motion.velocity, 0.2), TOSS_SPEED));
  overturnBot(game, bot);
  addMark(game, 'floating', bot, game.tuning.knightGambits.floatSeconds);
}

/** Its last dash was a moment ago, and it has not jumped since. */
function isDiving({ state }: Game, { cooldowns: { dash }, jumpTick }: Player): boolean {
  const ticks = dash.total - dash.left;
  return dash.left > 0 && ticks <= ticksIn(DIVE.seconds) && jumpTick < state.tick - ticks;
}

export const KNIGHT_GAMBITS: Record<string, Omit<GambitDef, 'family'>> = {
  stomp: {
    name: 'Stomp',
    icon: 'M16 3v17M11 15l5 5 5-5M9 25h14M3 22l3 4M29 22l-3 4',
    boon: {
      text: 'Landing sends a shock that grows with the fall.',
      own: {
        landed(game, owner, { position, velocity }) {
          const { stompRadius, stompDamage } = game.tuning.knightGambits;
          const radius = Math.min(MOST_STOMP_RADIUS, -velocity.y * stompRadius);
          shock(game, position, radius, -velocity.y * stompDamage, launchBy(game, owner, 'dash'));
          return position;
        },
      },
    },
    price: {
      text: 'Leapers land harder: a wider shock follows.',
      any: {
        botLanded: (game, _, { position }) =>
          openZone(game, 'tremor', position, AFTERSHOCK)?.position,
      },
    },
  },

  secondWind: {
    name: 'Second Wind',
    icon: 'M8 16l8-8 8 8M8 26l8-8 8 8M12 3h8',
    boon: {
      text: 'Jump again in the air.',
      apply: ({ air }) => void air.jumps++,
      own: {
        jumped(game, owner, { position }) {
          if (owner.airJumps === 0) return false;
          for (let ray = 0; ray < GUST.rays; ray++) {
            const way = forwardOf((ray * TURN) / GUST.rays, GUST.pitch);
            streak(game, 'knight', position, addScaled(position, way, GUST.reach));
          }
          return position;
        },
      },
    },
    price: {
      text: 'Rings come in twos.',
      any: {
        ringFired({ state: { sphere }, tuning: { rings, knightGambits } }) {
          const isFirst =
            sphere.ringRest.total - sphere.ringRest.left <= ticksIn(rings.warningSeconds);
          // A ring leaves as its warning ends.
          if (isFirst) sphere.ringWarning = timerFor(knightGambits.ringGap / rings.speed);
          return !isFirst && sphere.position;
        },
      },
    },
  },

  uppercut: {
    name: 'Uppercut',
    icon: 'M16 3a4 4 0 100 8 4 4 0 000-8M16 28V15M12 19l4-4 4 4M6 28l4-5M26 28l-4-5',
    boon: {
      text: 'Your blasts toss bots up, and they hang there.',
      own: {
        blast(game, _, { position, radius }) {
          const bots = botsAround(game, position, radius + 1);
          for (const bot of bots) toss(game, bot);
          return bots.length > 0 && position;
        },
      },
    },
    price: {
      text: 'They toss you too.',
      own: {
        blast(game, owner, { position, radius }) {
          if (!owner.grounded || distance(owner.motion.position, position) > radius + 1)
            return false;
          launchGolem(
            game,
            owner,
            addScaled(scale(awayFrom(position, owner.motion.position), 4), UP, TOSS_SPEED),
          );
          return owner.motion.position;
        },
      },
    },
  },

  clayPigeon: {
    name: 'Clay Pigeon',
    icon: 'M3 8h9M18 4a4 4 0 100 8 4 4 0 000-8M18 15v10M14 21l4 4 4-4M8 29h20',
    boon: {
      text: 'A bolt tosses a fallen bot up, and slams down what is in the air.',
      own: {
        hit(game, owner, { cause, targetId, position }) {
          const body = movingWithId(game, targetId);
          const ground = body && groundAt(game.arena, body.motion.position);
          if (cause !== 'bolt' || !isLoose(body) || body.kind === 'toy') return false;
          if (body.kind === 'bot' && body.allyOf !== null) return false;
          if (body.motion.position.y - (ground?.height ?? -Infinity) < ALOFT) {
            // A bot that this very bolt felled has not fallen yet.
            const hasFallen =
              body.kind === 'bot' && body.mode === 'overturned' && body.modeTick < game.state.tick;
            if (hasFallen) toss(game, body);
            return hasFallen && position;
          }
          endMark(markOn(game.state, body.id, 'floating'));
          setVelocity(game, body, scale(DOWN, game.tuning.knightGambits.spikeSpeed));
          const above = addScaled(body.motion.position, UP, SLAM_RISE);
          streak(game, 'knight', above, atHeight(above, ground?.height ?? 0));
          creditLaunch(game, body, owner.id, 'bolt');
          if (body.kind === 'bot') overturnBot(game, body);
          return position;
        },
      },
    },
    price: {
      text: 'Leapers leap again without a rest.',
      any: {
        botLanded(game, _, { id, position }) {
          const bot = botWithId(game, id);
          if (bot) bot.reload = stoppedTimer();
          return position;
        },
      },
    },
  },

  meteor: {
    name: 'Meteor',
    icon: 'M21 17a5 5 0 100 10 5 5 0 000-10M17 18L4 5M21 14L12 4M14 22L4 13',
    needs: 'dash',
    removes: 'groundDash',
    boon: {
      text: 'A dash in the air is a dive, and it lands with a blast.',
      own: {
        tick(game, owner) {
          const { position, velocity } = owner.motion;
          const hasBegun = owner.dashing.left === owner.dashing.total;
          // It goes on, or a glide would take it over. A pad that throws the golem up ends it.
          if (owner.grounded || !isDiving(game, owner) || (velocity.y > 0 && !hasBegun))
            return false;
          setVelocity(game, owner, atHeight(velocity, -game.tuning.knightGambits.diveSpeed));
          return hasBegun && position;
        },
        landed(game, owner, { position }) {
          if (!isDiving(game, owner)) return false;
          blast(
            game,
            addScaled(position, UP, 0.5),
            DIVE.radius,
            DIVE.damage,
            launchBy(game, owner, 'dash'),
          );
          return position;
        },
      },
    },
    price: {
      text: 'You can no longer dash on the ground.',
      own: {
        tick: (_, { pressed, grounded, motion }) =>
          grounded && (pressed & BUTTON.dash) !== 0 && motion.position,
      },
    },
  },

  thermal: {
    name: 'Thermal',
    icon: 'M4 5h24M7 11h17M10 17h12M13 23h7M15 29h3',
    boon: {
      text: 'A jump leaves a whirlwind that lifts bots and props.',
      own: {
        jumped: (game, owner, { position }) =>
          openZone(game, 'whirlwind', position, {
            ...WHIRLWIND,
            launch: launchBy(game, owner, 'dash'),
          })?.position,
      },
    },
    price: {
      text: 'A hit throws you into the air, and you drop your load.',
      own: {
        golemHurt(game, owner, { position, cause }) {
          if (cause === 'fall') return false;
          letGo(game, owner);
          if (owner.grounded) launchGolem(game, owner, scale(UP, TOSS_SPEED));
          return position;
        },
      },
    },
  },

  pegasus: {
    name: 'Pegasus',
    icon: 'M16 24C14 12 8 8 2 8c2 8 6 14 14 16 8-2 12-8 14-16-6 0-12 4-14 16',
    boon: {
      text: 'Hold jump to glide. Bots rise helpless in your wake.',
      apply: ({ air }, { knightGambits }) => void (air.glideSpeed = knightGambits.glideSpeed),
      own: {
        tick(game, owner) {
          const { position, velocity } = owner.motion;
          if (owner.grounded || velocity.y > 0 || !(owner.buttons & BUTTON.jump)) return false;
          for (const bot of botsAround(game, position, WAKE_RADIUS)) {
            toss(game, bot);
          }
          return position;
        },
      },
    },
  },
};
