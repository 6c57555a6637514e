import { generateArena } from '../../src/arena/generator/generate';
import { NO_COMMAND, encodeCommand } from '../../src/game/core/command';
import { applyEdit } from '../../src/game/edits/edits';
import { createGame, freeGame, stepGame } from '../../src/game/game';
import { saveRound } from '../../src/game/modes/saved-round';
import { restoreGame, saveGame } from '../../src/game/snapshot';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { loadPhysics } from '../../src/physics/engine';
import { openPlayback } from '../../src/replay/playback';
import { createRecorder } from '../../src/replay/recorder';
import { verifyReplay } from '../../src/replay/verify';
import { recordRun, throughFile, withChangedCommand } from './support/recorded-run.js';

let replay;

beforeAll(async () => {
  await loadPhysics();
  ({ replay } = recordRun({ seed: 3, ticks: 130 }));
});

function expectToVerify(options) {
  const run = recordRun({ seed: 3, ticks: 130, ...options });
  const verdict = verifyReplay(throughFile(run.replay));
  expect(verdict).toMatchObject({ status: 'verified', report: { hash: run.hash } });
  return run.replay;
}

function expectToFailAt(changed, tick, cause) {
  const message = expect.stringMatching(new RegExp(`tick ${tick}: .*${cause}`));
  expect(verifyReplay(throughFile(changed))).toEqual({ status: 'failed', tick, message });
}

test('a file carries its whole tuning, its difficulty and its arena', () => {
  const arena = generateArena(4);
  const { start } = expectToVerify({
    arena,
    difficulty: 'hard',
    tuning: { world: { gravity: 9 } },
  });
  expect(Object.keys(start.tuning)).toEqual(Object.keys(DEFAULT_TUNING));
});

test('a run of no ticks verifies', () => {
  expectToVerify({ ticks: 0 });
});

test('a continued run verifies from its starting point', () => {
  const game = createGame({ seed: 3 });
  const from = { ...saveRound(game.state), round: 3, tick: 5003, score: 2500 };
  freeGame(game);
  expect(expectToVerify({ from })).toMatchObject({ firstTick: 5003, lastTick: 5133 });
});

test('a party verifies while golems join and leave', () => {
  const edits = { 20: [{ type: 'join' }], 70: [{ type: 'leave', index: 1 }] };
  expect(expectToVerify({ playerCount: 3, edits }).result.isPractice).toBe(false);
});

test('a changed command fails at its very tick', () => {
  const changed = withChangedCommand(replay, 77, ({ yaw }) => ({ yaw: yaw + 1 }));
  expectToFailAt(changed, 77, 'command');
});

test('the hashes cover a command that changes nothing in the game', () => {
  const quiet = { seed: 3, ticks: 0 };
  const hashesWith = (extra) => {
    const game = createGame(quiet);
    const recorder = createRecorder(quiet);
    for (let tick = 1; tick <= 60; tick++) {
      const commands = [NO_COMMAND, tick === 9 ? extra : undefined];
      recorder.noteTick(game, commands, stepGame(game, commands));
    }
    const recorded = recorder.finish(game);
    freeGame(game);
    return recorded;
  };
  const { commands, checks } = hashesWith(NO_COMMAND);
  expectToFailAt({ ...hashesWith(undefined), commands, checks }, 60, 'hash');
});

test.each(['score', 'round'])('a changed %s fails at the last tick', (name) => {
  expectToFailAt({ ...replay, result: { ...replay.result, [name]: 9000 } }, 130, `${name} 9000`);
});

test('a changed seed fails at the first hash, and an added edit at once', () => {
  expectToFailAt({ ...replay, start: { ...replay.start, seed: 4 } }, 60, 'hash');
  const edits = [{ tick: 40, edit: { type: 'invulnerable', isOn: true } }];
  expectToFailAt({ ...replay, edits }, 41, 'edit');
});

test('a rewound run keeps only what finally happened, with an edit after its last tick', () => {
  const start = { seed: 3 };
  const recorder = createRecorder(start);
  let game = createGame(start);
  const play = (ticks, intent) => {
    const commands = [encodeCommand(intent)];
    for (let left = ticks; left > 0; left--) {
      recorder.noteTick(game, commands, stepGame(game, commands));
    }
  };
  const edit = (change) => applyEdit(game, change) && recorder.noteEdit(change);
  play(50, { advance: 1 });
  const saved = saveGame(game);
  edit({ type: 'jumpToRound', round: 4 });
  play(40, { strafe: 1 });
  freeGame(game);
  game = restoreGame(saved);
  recorder.rewindTo(50);
  play(40, { strafe: -1 });
  edit({ type: 'invulnerable', isOn: true });

  const rewound = throughFile(recorder.finish(game));
  expect(verifyReplay(rewound)).toMatchObject({ status: 'verified', report: { round: 1 } });
  const playback = openPlayback({ ...rewound, rulesVersion: 0 });
  playback.seek(90);
  const xOf = ({ state }) => state.players[0].motion.position.x;
  expect(xOf({ state: playback.view })).toBeCloseTo(xOf(game), 1);
  playback.close();
  freeGame(game);
});

test('a run that was joined late can be watched, and says that it cannot be verified', () => {
  const start = { seed: 3 };
  const game = createGame(start);
  const recorder = createRecorder(start);
  while (game.state.tick < 100) {
    const events = stepGame(game, [NO_COMMAND]);
    const { tick } = game.state;
    if (tick > 20 && (tick < 50 || tick > 70)) recorder.noteTick(game, [NO_COMMAND], events);
  }
  const late = throughFile(recorder.finish(game));
  freeGame(game);
  expect(verifyReplay(late).status).toBe('unverifiable');
  const playback = openPlayback(late);
  expect([playback.tick, playback.seek(100), playback.view.tick]).toEqual([20, true, 100]);
  playback.close();
});

test('the marks tell when rounds began and when a golem was hurt', () => {
  const fall = { type: 'setBody', position: { x: 0, y: -60, z: 0 } };
  const game = createGame({ seed: 3 });
  const edits = {
    10: [{ type: 'jumpToRound', round: 2 }],
    30: [{ ...fall, id: game.state.players[0].id }],
  };
  freeGame(game);
  expect(expectToVerify({ edits }).marks).toEqual([
    { type: 'round', tick: 1, round: 1 },
    { type: 'round', tick: 11, round: 2 },
    { type: 'hit', tick: 31, player: 0 },
  ]);
});
