// Two games for the netcode to play: the real one, and one that only digests what it is told.

import { COURT } from '../../../src/arena/court';
import { NO_COMMAND } from '../../../src/game/core/command';
import { applyEdit } from '../../../src/game/edits/edits';
import { freeGame, stepGame } from '../../../src/game/game';
import { createPilot } from '../../../src/game/pilots/pilot';
import { scramble } from '../../../src/math/random';
import { GAME_RULES } from '../../../src/net/lockstep/game-rules';

export const REAL_GAME = {
  rules: GAME_RULES,
  start: { seed: 7, mode: 'classic', arena: COURT, difficulty: 'normal' },
  tickOf: (game) => game.state.tick,
  play(game, { edits, commands }) {
    for (const edit of edits) applyEdit(game, edit);
    return stepGame(game, commands);
  },
  steer(index) {
    const pilot = createPilot('expert', 7 + index, index);
    return (game) => (game.state.players[index] ? pilot.command(game) : NO_COMMAND);
  },
  free: freeGame,
};

const hash = ({ digest, tick }) => `${tick}:${digest}`;

export const STAND_IN = {
  rules: {
    version: 1,
    build: 'stand-in',
    writeStart: (start) => start,
    readStart(json) {
      if (!Number.isInteger(json.seed)) throw new Error('No seed.');
      return json;
    },
    create: ({ seed }, count) => ({ tick: 0, digest: seed, present: Array(count).fill(true) }),
    hash,
    isOver: (game) => game.isOver === true,
    save: (game) => new TextEncoder().encode(JSON.stringify(game)),
    restore(start, bytes, expected) {
      const game = JSON.parse(new TextDecoder().decode(bytes));
      if (hash(game) !== expected) throw new Error('Wrong hash.');
      return game;
    },
  },
  start: { seed: 7 },
  tickOf: (game) => game.tick,
  play(game, { edits, commands }) {
    for (const { type, index } of edits) game.present[index] = type === 'join';
    game.tick++;
    game.commands = commands;
    for (const value of [...game.present, ...commands.flatMap(Object.values)]) {
      game.digest = scramble(game.digest + Number(value) + 1);
    }
  },
  /** The yaw tells when the command was given, and the strafe by whom. */
  steer: (index) => (game, clock) => ({ ...NO_COMMAND, strafe: index + 1, yaw: clock % 30_000 }),
  free() {},
};
