import { hashGame } from '../../../src/game/core/hash';
import { jumpToRound, strike } from '../../../src/game/edits/staging';
import { stepGame } from '../../../src/game/game';
import { createPilot } from '../../../src/game/pilots/pilot';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { clearanceProbe } from '../../../src/game/weapons/aim';
import { findEscapes } from '../../../src/game/world/escapes';
import { DOWN, UP, vec3 } from '../../../src/math/vec3';
import { keep, newGame, play } from '../support/stage.js';

/** Lets a pilot play, and returns its commands. */
function record(game, name, ticks) {
  const pilot = createPilot(name, game.state.seed);
  return Array.from({ length: ticks }, () => {
    const command = pilot.command(game);
    stepGame(game, [command]);
    return command;
  });
}

function replay(game, commands) {
  for (const command of commands) stepGame(game, [command]);
  return hashGame(game);
}

test('one seed gives one hash, and another seed another', () => {
  const [first, again, other] = [5, 5, 6].map((seed) => {
    const game = newGame({ seed });
    record(game, 'expert', 480);
    return hashGame(game);
  });
  expect(first).toMatch(/^[0-9a-f]{16}$/);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test('the commands alone give the hash: pilots, probes and measurements change nothing', () => {
  const watched = newGame();
  const pilot = createPilot('expert', 1);
  const commands = Array.from({ length: 600 }, () => {
    const command = pilot.command(watched);
    stepGame(watched, [command]);
    clearanceProbe(watched)(vec3(0, 2, 0), DOWN, 5);
    findEscapes(watched);
    return command;
  });
  expect(replay(newGame(), commands)).toBe(hashGame(watched));
});

test('a game restored in the middle of a fight runs on to the same hash', () => {
  const game = newGame({ seed: 3 });
  jumpToRound(game, 4);
  const pilot = createPilot('expert', 3);
  const commands = [];
  const saves = [];
  for (let i = 0; i < 900 || (game.state.tally.botsKilled === 0 && i < 2400); i++) {
    if (i >= 500 && i % 130 === 0) saves.push({ saved: saveGame(game), hash: hashGame(game) });
    commands.push(pilot.command(game));
    stepGame(game, [commands[i]]);
  }
  expect(game.state.tally.botsKilled).toBeGreaterThan(0);
  for (const { saved, hash } of saves) {
    const restored = keep(restoreGame(saved));
    expect(hashGame(restored)).toBe(hash);
    expect(replay(restored, commands.slice(restored.state.tick))).toBe(hashGame(game));
  }
});

test('a save made on the tick that bodies came and went runs on alike', () => {
  const game = newGame();
  play(game, 2.5);
  strike(game, game.state.figures[0], 100, UP);
  strike(game, game.state.blocks[0], 100, UP);
  const restored = keep(restoreGame(saveGame(game)));
  const commands = record(game, 'random', 120);
  expect(replay(restored, commands)).toBe(hashGame(game));
});

test('the hash notices the smallest change of a position', () => {
  const game = newGame();
  const before = hashGame(game);
  game.state.props[3].motion.position.x *= 1 + Number.EPSILON;
  expect(hashGame(game)).not.toBe(before);
});
