// The runs whose last hashes pin the rules. `loadPhysics` must have finished before one is played.

import { createHash } from 'node:crypto';
import { LAST_TICK, startFight } from '../../src/app/benchmark/fight.ts';
import { islandArena } from '../../src/arena/catalog.ts';
import { DESIGNED_ARENAS } from '../../src/arena/designed/designed.ts';
import { TICKS_PER_SECOND } from '../../src/game/core/command.ts';
import { hashGame } from '../../src/game/core/hash.ts';
import { jumpToRound } from '../../src/game/edits/staging.ts';
import { GAMBITS, GAMBIT_IDS } from '../../src/game/gambits/table.ts';
import { createGame, freeGame, stepGame } from '../../src/game/game.ts';
import { saveRound } from '../../src/game/modes/saved-round.ts';
import { createPilot } from '../../src/game/pilots/pilot.ts';
import { TUNING_PRESETS } from '../../src/game/tuning/tuning-presets.ts';

const { court, rink, garden, isles } = DESIGNED_ARENAS;

function piloted(options, pilotName = 'expert') {
  const game = createGame(options);
  const pilots = game.state.players.map((_, index) => createPilot(pilotName, options.seed, index));
  return { game, pilots };
}

/** Late, so that the stronger bots and the eruptions take part. */
function lateSave(seed) {
  const game = createGame({ seed });
  jumpToRound(game, 9);
  const saved = saveRound(game.state);
  freeGame(game);
  const upgrades = Object.keys(saved.players[0].upgrades).map((kind) => [kind, 3]);
  const players = [{ hp: 11, upgrades: Object.fromEntries(upgrades) }];
  return { ...saved, tick: 20000, score: 50000, players };
}

/** Every gambit that takes no move away. */
function gambitRound(round) {
  const gambits = GAMBIT_IDS.filter((id) => !GAMBITS[id].removes);
  const run = piloted({ seed: round, mode: 'gambit', gambits });
  jumpToRound(run.game, round);
  return run;
}

function benchmarkFight() {
  const { game, pilot } = startFight();
  return { game, pilots: [pilot] };
}

export const PINNED_RUNS = {
  court: { ticks: 3840, start: () => piloted({ seed: 2, arena: court }) },
  'rink-easy': { ticks: 480, start: () => piloted({ seed: 3, arena: rink, difficulty: 'easy' }) },
  'garden-hard': {
    ticks: 480,
    start: () => piloted({ seed: 4, arena: garden, difficulty: 'hard' }),
  },
  isles: { ticks: 480, start: () => piloted({ seed: 5, arena: isles }) },
  'island-7': { ticks: 480, start: () => piloted({ seed: 6, arena: islandArena(7).arena }) },
  'pinball-tuning': {
    ticks: 480,
    start: () => piloted({ seed: 7, tuning: TUNING_PRESETS.pinball.changes }),
  },
  'random-pilot': { ticks: 480, start: () => piloted({ seed: 8 }, 'random') },
  'four-players': { ticks: 480, start: () => piloted({ seed: 3, playerCount: 4 }) },
  'saved-round': { ticks: 1140, start: () => piloted({ seed: 9, from: lateSave(9) }) },
  'gambit-opening': { ticks: 1620, start: () => piloted({ seed: 1, mode: 'gambit' }) },
  'gambit-rook': { ticks: 540, start: () => gambitRound(3) },
  'gambit-knight': { ticks: 540, start: () => gambitRound(6) },
  'gambit-king': { ticks: 540, start: () => gambitRound(9) },
  benchmark: { ticks: LAST_TICK, start: benchmarkFight },
};

/** What a player can see of a tick. It must not depend on how the state is laid out. */
function seenIn({ players, bots, props, shards, sphere, score }, events) {
  const place = ({ x, y, z } = {}) => [x, y, z];
  return [
    [...players, ...bots, ...props, ...shards].map(({ hp, motion }) => [
      hp,
      place(motion.position),
    ]),
    [sphere.shield, sphere.core, score],
    events.map(({ type, damage, position }) => [type, damage, place(position)]),
  ];
}

/** Returns the last hash, a digest of what was seen in each second, and the types of the events. */
export function playPinnedRun(name) {
  const { ticks, start } = PINNED_RUNS[name];
  const { game, pilots } = start();
  const eventTypes = new Set();
  const digest = createHash('sha256');
  const seen = [];
  for (let played = 1; played <= ticks; played++) {
    const commands = pilots.map((pilot) => pilot.command(game));
    const events = stepGame(game, commands);
    for (const { type } of events) eventTypes.add(type);
    digest.update(JSON.stringify(seenIn(game.state, events)));
    if (played % TICKS_PER_SECOND === 0) seen.push(digest.copy().digest('hex').slice(0, 6));
  }
  const hash = hashGame(game);
  freeGame(game);
  return { hash, seen, eventTypes };
}
