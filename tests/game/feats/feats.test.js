// Each feat is earned by the first golem's own commands, in a scene with frail bots.

import { showMove } from '../../../src/game/bosses/opponent/moves';
import { BUTTON } from '../../../src/game/core/command';
import { hashGame } from '../../../src/game/core/hash';
import { clearProps, placeBot, placePlayer, placeProp } from '../../../src/game/edits/staging';
import { FEATS } from '../../../src/game/feats/table';
import { watchFeats } from '../../../src/game/feats/watch';
import { stepGame } from '../../../src/game/game';
import { createPilot } from '../../../src/game/pilots/pilot';
import { PLAIN_OUTFIT, WARDROBE } from '../../../src/game/view/outfits';
import { addLooseSlab } from '../../../src/game/world/slabs';
import { forwardOf } from '../../../src/math/heading';
import { UP, ZERO, addScaled, vec3 } from '../../../src/math/vec3';
import { mostOf } from '../../../src/saves/statistics';
import { clearBots, quietRound } from '../support/gambit-stage.js';
import { fire, holdProp, press, throwProp, volley } from '../support/gambits.js';
import {
  PLAIN,
  fling,
  golemOf,
  grab,
  lookAt,
  newGame,
  play,
  playUntil,
  standFigure,
  stun,
  throwAt,
  tick,
} from '../support/stage.js';

/** Gives each golem's best figures so far. */
function watch(game) {
  const watches = game.state.players.map(() => watchFeats());
  const bests = watches.map(() => ({}));
  // `stepGame` ends by taking the tick's events out.
  jest.spyOn(game.events, 'splice').mockImplementation((start) => {
    const events = Array.prototype.splice.call(game.events, start);
    watches.forEach((each, at) => (bests[at] = mostOf(bests[at], each.observe(game, events, at))));
    return events;
  });
  return bests;
}

const QUIET = { bots: { hp: 5 }, opponent: { moveSeconds: 30 } };
const lying = (game, x, z) => stun(placeBot(game, 'roller', vec3(x, 0, z)));
const repeat = (count, act) => Array.from({ length: count }, (_, at) => act(at));
const until = (game, act) => playUntil(game, () => game.state.giant.act === act, 12);

function smash(game, z = -8) {
  const crate = throwProp(game, lying(game, 0, z));
  play(game, 0.3 + -z / 20);
  return crate;
}

/** Leaves the lane ahead empty for the next throw. */
function smashAndTidy(game) {
  fling(game, smash(game, -6), 30, 5, 0);
}

function shoveOverEdge(game, z) {
  const bot = lying(game, 29.6, z);
  bot.hp = bot.maxHp = 1000;
  placePlayer(game, 0, vec3(25, 0, z), 0);
  play(game, 1.5, { ...lookAt(game, bot.motion.position), buttons: BUTTON.bolt });
}

function standSouthOf(game, { x, z }, metres) {
  placePlayer(game, 0, vec3(x, 0, z + metres), 0);
  return vec3(x, 0, z + metres - 2.2);
}

const RESTFUL = { giants: { restSeconds: 10 } };

/** By feat: the scene, and what its round differs in. */
const STUNTS = {
  openingMove: [
    (game) => {
      placePlayer(game, 0, vec3(0, 0, -12), 0);
      placeProp(game, 'crate', vec3(0, 0, -14.2));
      grab(game);
      throwAt(game, game.state.sphere.position);
      play(game, 1);
    },
    { round: 1 },
  ],
  sacrifice: [
    (game) =>
      repeat(3, () => {
        standFigure(game, 'pawn', 0, -2.4);
        grab(game, lookAt(game, vec3(0, 0.8, -2.4)));
        throwAt(game, lying(game, 0, -8).motion.position);
        play(game, 0.7);
        clearBots(game);
      }),
  ],
  jumpShot: [
    (game) => {
      holdProp(game);
      const bot = lying(game, 0, -8);
      const held = () => ({ ...lookAt(game, bot.motion.position), buttons: BUTTON.grab });
      play(game, 0.7, held);
      play(game, 0.3, () => ({ ...held(), buttons: BUTTON.grab | BUTTON.jump }));
      play(game, 1, lookAt(game, bot.motion.position));
    },
  ],
  enPassant: [
    (game) =>
      repeat(3, () => {
        const rook = standFigure(game, 'rook', 1, -7);
        rook.hp = 1;
        showMove(game, rook, [7, 0]);
        fire(game, 'bolt', vec3(1, 1, -7), 0.7);
        clearBots(game);
      }),
  ],
  matador: [
    (game) => {
      placeProp(game, 'largeRock', vec3(0, 0, 2.5));
      const roller = placeBot(game, 'roller', vec3(0, 0, -6));
      playUntil(game, () => roller.mode === 'attacking', 4);
      play(game, 1.5, { strafe: 1, buttons: BUTTON.dash });
    },
  ],
  castling: [
    (game) =>
      repeat(3, () => {
        clearProps(game);
        holdProp(game);
        const sniper = placeBot(game, 'sniper', vec3(0, 0, -14));
        playUntil(game, () => sniper.mode === 'recovering', 8, { buttons: BUTTON.grab });
        clearBots(game);
      }),
  ],
  shoulderCharge: [
    (game) => {
      placeProp(game, 'crate', vec3(0, 0, -1.5));
      lying(game, 0, -5);
      play(game, 1, { buttons: BUTTON.dash });
    },
  ],
  hailstorm: [(game) => [-4, 0, 4].map((x) => volley(game, 3, lying(game, x, -6), 0.5))],
  longDiagonal: [(game) => smash(game, -22)],
  exchange: [
    (game) => {
      lying(game, 0, -2.2);
      grab(game);
      throwAt(game, lying(game, 0, -8).motion.position);
      play(game, 1);
    },
  ],
  offTheBoard: [
    (game) => {
      repeat(5, (at) => shoveOverEdge(game, 4 * at));
      play(game, 3);
    },
  ],
  skeet: [
    (game) => {
      const bot = fling(game, lying(game, 0, -6), 0, 18, 0);
      playUntil(game, () => bot.motion.velocity.y < 2, 3);
      fire(game, 'bolt', bot, 0.5);
    },
  ],
  clockwork: [
    (game) => {
      lying(game, 0, -5);
      play(game, 2, { buttons: BUTTON.dash, advance: 1 });
    },
    {
      arena: {
        ...PLAIN,
        placements: [
          ...PLAIN.placements,
          { kind: 'wreckingBall', position: vec3(0, 0, -3), yaw: 0 },
        ],
      },
    },
  ],
  blitz: [(game) => repeat(6, (at) => volley(game, 3, lying(game, 3 * at - 8, -6), 1))],
  bareHands: [(game) => repeat(8, () => smashAndTidy(game))],
  combination: [
    (game) => {
      const ball = placeProp(game, 'ball', vec3(0, 0, -7));
      placeProp(game, 'ball', vec3(0, 0, -9));
      lying(game, 0, -11);
      throwProp(game, ball);
      play(game, 1.5);
    },
  ],
  returnToSender: [
    (game) => {
      until(game, 'resting');
      repeat(8, () => {
        const { giant } = game.state;
        giant.timer.left = giant.timer.total;
        addLooseSlab(game, addScaled(standSouthOf(game, giant.base, 10), UP, 0.6));
        grab(game);
        throwAt(game, addScaled(giant.base, UP, 2.5));
        play(game, 0.6);
      });
    },
    { round: 9, tuning: RESTFUL },
  ],
  stonewall: [
    (game) =>
      repeat(3, () => {
        until(game, 'warning');
        const { x, z } = game.state.giant.squares.at(-1);
        standFigure(game, 'rook', x, z);
        until(game, 'stunned');
        clearBots(game);
      }),
    { round: 3, at: vec3(-7, 0, 7) },
  ],
  unhorsed: [
    (game) => {
      const { giant } = game.state;
      until(game, 'warning');
      placeProp(game, 'crate', standSouthOf(game, giant.target, 11));
      grab(game);
      const view = lookAt(game, addScaled(giant.target, UP, 2.5));
      const hasLanded = () => giant.movesMade > 0;
      playUntil(game, hasLanded, 5, { ...view, buttons: BUTTON.grab });
      play(game, 1, view);
    },
    { round: 6, at: vec3(-7, 0, 7) },
  ],
  tripleFork: [
    (game) => {
      const [first] = [lying(game, 0, -7), lying(game, -0.8, -8.4), lying(game, 0.8, -8.4)];
      throwProp(game, first);
      play(game, 1.5);
    },
    { firstGambit: 'shortFuse' },
  ],
  smotheredMate: [
    (game) => {
      until(game, 'resting');
      const { base } = game.state.giant;
      repeat(8, (way) =>
        placeProp(game, 'crate', addScaled(base, forwardOf((way * Math.PI) / 4), 3.2)),
      );
      until(game, 'stunned');
    },
    { round: 9, at: vec3(-7, 0, 7) },
  ],
};

/** A friend stands far off. */
function stage({ round = 2, at = ZERO, tuning, ...options } = {}) {
  const game = quietRound(round, {
    at,
    playerCount: 2,
    tuning: { ...QUIET, ...tuning },
    ...options,
  });
  game.state.isInvulnerable = true;
  clearBots(game);
  placePlayer(game, 1, vec3(-27, 0, 27), 0);
  return { game, bests: watch(game) };
}

test.each(FEATS)('$name goes to its doer, and not to a friend: $text', ({ id, goal }) => {
  const [scene, options] = STUNTS[id];
  const { game, bests } = stage(options);
  // A boss's stun goes to whoever threw last.
  if (id === 'smotheredMate') {
    placeProp(game, 'crate', addScaled(golemOf(game).motion.position, vec3(0, -1, -2.2), 1));
    grab(game);
    throwAt(game, vec3(-20, 0, 0));
  }
  scene(game);
  expect(bests[0][id]).toBeGreaterThanOrEqual(goal);
  expect(bests[1][id]).toBeUndefined();
});

test('a plain throw and a plain shot earn nothing', () => {
  const { game, bests } = stage();
  smash(game);
  fire(game, 'bolt', lying(game, 4, -6), 0.5);
  expect(game.state.tally.botsKilled).toBe(2);
  expect(FEATS.filter(({ id, goal }) => bests[0][id] >= goal)).toEqual([]);
});

test('a count starts again with each throw or shot, and one against the clock forgets', () => {
  const { game, bests } = stage();
  repeat(2, () => smashAndTidy(game));
  press(game, 'bolt');
  play(game, 10);
  smashAndTidy(game);
  expect(bests[0]).toMatchObject({ tripleFork: 1, bareHands: 2, blitz: 2 });
});

test('a tick that is played again counts once', () => {
  const { game } = stage();
  const watcher = watchFeats({ castling: 1 });
  const events = [{ type: 'loadStruck', playerId: golemOf(game).id, position: ZERO }];
  repeat(2, () => watcher.observe(game, events, 0));
  tick(game);
  expect(watcher.observe(game, events, 0)).toMatchObject({ castling: 3 });
});

test('counting feats changes no hash', () => {
  const [watched, plain] = repeat(2, () => newGame({ mode: 'gambit' }));
  const bests = watch(watched);
  for (const game of [watched, plain]) {
    const pilot = createPilot('expert', 1);
    repeat(600, () => stepGame(game, [pilot.command(game)]));
  }
  expect(bests[0]).not.toEqual({});
  expect(hashGame(watched)).toBe(hashGame(plain));
});

test('each look but the plain ones is unlocked by one feat, and a feat unlocks nothing else', () => {
  const locked = Object.entries(WARDROBE).flatMap(([slot, garments]) =>
    Object.keys(garments).flatMap((id) => (id === PLAIN_OUTFIT[slot] ? [] : `${slot},${id}`)),
  );
  expect(FEATS.map(({ unlocks }) => unlocks.join()).sort()).toEqual(locked.sort());
});
