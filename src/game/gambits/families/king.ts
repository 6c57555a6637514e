// The king’s gambits: command and joints.

import { canBeLifted } from '../../../arena/props';
import { subtract, addScaled, scale, UP, distance, normalize } from '../../../math/vec3';
import { turnBot } from '../../bots/allies';
import { enemyBots, botsAround } from '../../bots/foes';
import { queueBot } from '../../bots/summons';
import { creditLaunch } from '../../combat/credit';
import { knock } from '../../combat/knocks';
import { BUTTON } from '../../core/command';
import type { GambitDef, Game } from '../../core/context';
import { botWithId, removeEntity } from '../../core/entities';
import type { Bot, Loose, Mark, Player } from '../../core/state';
import { ticksIn } from '../../core/timer';
import { setting } from '../../tuning/setting';
import type { MarkKind } from '../../view/names';
import { throwUnheld } from '../../weapons/throws';
import { targetsAround } from '../../world/nearby';
import { addLooseSlab } from '../../world/slabs';
import { streak } from '../effects';
import { tieTogether } from '../mark-kinds';
import { FOR_GOOD, addMark, endMark, markOn, movingWithId } from '../marks';
import { isEvery, whenTried } from '../triggers';

declare module '../../view/kinds' {
  interface SettingGroups {
    kingGambits: typeof KING_SETTINGS;
  }
}

export const KING_SETTINGS = {
  chainSeconds: setting(4, 1, 10, 's', 'How long a thrown thing’s chain pulls.'),
  shackleLength: setting(3, 1.5, 10, 'm', 'Length of the chain between two bots.'),
  shackleSeconds: setting(6, 1, 30, 's', 'How long two bots stay chained.'),
  leashSeconds: setting(2, 0.2, 8, 's', 'How long a hit chains the golem to the spot.'),
  summonsReach: setting(2.4, 1, 5, 'x', 'Multiplies the reach of a royal summons.'),
  musterRange: setting(8, 2, 20, 'm', 'From how far loose things join a volley.'),
  crownedBots: setting(4, 1, 20, 'count', 'One in so many bots forms as an ally.'),
};

const SHACKLE_RANGE = 9;
const YANK = { impulse: 700, topSpeed: 9 };
const MOST_MUSTERED = 4;
/** A swinging block that has fallen this far behind is lost, and another comes. */
const ESCORT_SLACK = 8;

function shackle(game: Game, bot: Bot, other: Bot): void {
  addMark(game, 'shackled', bot, game.tuning.kingGambits.shackleSeconds, { otherId: other.id });
  if (!markOn(game.state, bot.id, 'shackled')) return;
  const offset = subtract(other.motion.position, bot.motion.position);
  tieTogether(game, bot, other);
  for (const [each, sign] of [
    [bot, 1],
    [other, -1],
  ] as const) {
    knock(
      game,
      each.id,
      normalize(addScaled(scale(normalize(offset), sign), UP, 0.2)),
      YANK.impulse,
      YANK.topSpeed,
    );
  }
}

function chainsOf({ state }: Game, owner: Player, kind: MarkKind): Mark[] {
  return state.marks.filter(({ mark, otherId }) => mark === kind && otherId === owner.id);
}

export const KING_GAMBITS: Record<string, Omit<GambitDef, 'family'>> = {
  flail: {
    name: 'Flail',
    icon: 'M21 4h8v8h-8zM21 12l-3 3M16 17l-2 2M12 21l-2 2M3 22l1 6 6 1',
    boon: {
      text: 'What you throw comes back to your hand on a chain.',
      own: {
        threw(game, owner, { id, position }) {
          const body = movingWithId(game, id);
          // It has one chain, as it can catch only one thing.
          chainsOf(game, owner, 'chained').forEach(endMark);
          if (body)
            addMark(game, 'chained', body, game.tuning.kingGambits.chainSeconds, {
              otherId: owner.id,
            });
          return position;
        },
      },
    },
    price: {
      text: 'It hits you if you turn away, or your hands are full.',
      own: {
        golemHurt: (game, owner, { cause, position }) =>
          cause === 'impact' &&
          chainsOf(game, owner, 'chained').some(({ life }) => life.left === 1) &&
          position,
      },
    },
  },

  turncoat: {
    name: 'Turncoat',
    icon: 'M8 29V4h17l-5 6 5 6H8M4 29h8',
    boon: {
      text: 'A bot that you throw fights for you.',
      own: {
        threw(game, owner, { id, position }) {
          const bot = botWithId(game, id);
          if (!bot || game.state.sphere.core === 0) return false;
          turnBot(game, bot, owner);
          return position;
        },
      },
    },
    price: {
      text: 'A warden joins every round.',
      any: {
        tick(game) {
          if (game.state.tick !== game.state.round.startTick + 1) return false;
          queueBot(game, { bot: 'warden', isUnpaid: true });
          return game.state.sphere.position;
        },
      },
    },
  },

  shackles: {
    name: 'Shackles',
    icon: 'M7 11a5 5 0 100 10 5 5 0 000-10M25 11a5 5 0 100 10 5 5 0 000-10M12 16h3M17 16h3',
    boon: {
      text: 'A bolt chains a bot to the next, and yanks them together.',
      own: {
        hit(game, owner, { cause, targetId, position }) {
          const isFree = ({ id }: Bot) =>
            !game.state.marks.some(
              (mark) => mark.mark === 'shackled' && (mark.bodyId === id || mark.otherId === id),
            );
          const bot = enemyBots(game).find(({ id }) => id === targetId);
          if (cause !== 'bolt' || !bot || !isFree(bot)) return false;
          const other = botsAround(game, bot.motion.position, SHACKLE_RANGE, bot.id).find(isFree);
          if (!other) return false;
          shackle(game, bot, other);
          for (const each of [bot, other]) creditLaunch(game, each, owner.id, 'bolt');
          return position;
        },
      },
    },
    price: {
      text: 'A hit chains you to the spot for two seconds.',
      own: {
        golemHurt(game, owner, { position }) {
          addMark(game, 'leashed', owner, game.tuning.kingGambits.leashSeconds);
          return position;
        },
      },
    },
  },

  royalSummons: {
    name: 'Royal Summons',
    icon: 'M3 10v12M3 16h17M9 12l-4 4 4 4M25 11a5 5 0 100 10 5 5 0 000-10',
    boon: {
      text: 'Grab from far away, even bots that are on their feet.',
      apply({ grab, lifts }, { kingGambits }) {
        grab.reach *= kingGambits.summonsReach;
        lifts.standing = true;
      },
      own: { grabbed: (_, __, { position }) => position },
    },
    price: {
      text: 'Each figure that you uproot summons an extra roller.',
      own: {
        uprooted(game, _, { position }) {
          queueBot(game, { bot: 'roller', isUnpaid: true });
          return position;
        },
      },
    },
  },

  escort: {
    name: 'Escort',
    icon: 'M16 14a2 2 0 100 4 2 2 0 000-4M18 15l5-4M22 4h7v7h-7zM27 17A11 11 0 1115 5',
    removes: 'dash',
    boon: {
      text: 'A block swings round you on a chain.',
      own: {
        tick(game, owner) {
          const [mark] = chainsOf(game, owner, 'circling');
          const block = game.entities.get(mark?.bodyId ?? 0);
          if (block?.kind === 'slab' && block.slot === null) {
            const isLost = distance(block.motion.position, owner.motion.position) > ESCORT_SLACK;
            if (isLost) removeEntity(game, block);
            return false;
          }
          const slab = mark
            ? undefined
            : addLooseSlab(game, addScaled(owner.motion.position, UP, 2));
          if (slab) addMark(game, 'circling', slab, FOR_GOOD, { otherId: owner.id });
          return slab?.motion.position;
        },
      },
    },
    price: { text: 'You lose the dash.', own: whenTried(BUTTON.dash) },
  },

  muster: {
    name: 'Muster',
    icon: 'M3 5h6v6H3zM3 21h6v6H3zM12 9l12 5M12 23l12-5M4 16h20M24 11l6 5-6 5',
    boon: {
      text: 'A volley also hurls the loose things around you.',
      own: {
        shardFired(game, owner, { position }) {
          // With the volley's last shard.
          if (owner.volleyLeft > 0 || owner.volleyTick !== game.state.tick) return false;
          const gapTo = ({ motion }: Loose) => distance(motion.position, owner.motion.position);
          const isFit = (body: Loose) =>
            body.kind === 'prop'
              ? owner.stats.lifts.heavy || canBeLifted(body)
              : body.kind === 'slab' && !markOn(game.state, body.id, 'circling');
          const things = targetsAround(
            game,
            owner.motion.position,
            game.tuning.kingGambits.musterRange,
          )
            .filter(isFit)
            .sort((a, b) => gapTo(a) - gapTo(b))
            .slice(0, MOST_MUSTERED);
          for (const body of things) {
            throwUnheld(game, owner, body);
            streak(game, 'king', body.motion.position, owner.aimPoint);
          }
          return things.length > 0 && position;
        },
      },
    },
    price: {
      text: 'The sphere moves its pieces twice as often.',
      any: {
        moveEnded({ state, tuning }) {
          const { move } = state.opponent;
          move.left = Math.max(1, move.left - ticksIn(tuning.opponent.moveSeconds / 2));
          return state.sphere.position;
        },
      },
    },
  },

  coronation: {
    name: 'Coronation',
    icon: 'M5 27L3 12l7 6 6-8 6 8 7-6-2 15zM16 2v6M13 5h6',
    boon: {
      text: 'Every fourth bot forms on your side.',
      any: {
        botFormed(game, owner, { id, position }) {
          const { state, tuning } = game;
          const bot = botWithId(game, id);
          const isCrowned = isEvery(game, owner, 'coronation', tuning.kingGambits.crownedBots);
          if (!bot || !isCrowned || state.sphere.core === 0) return false;
          turnBot(game, bot, owner);
          return position;
        },
      },
    },
  },
};
