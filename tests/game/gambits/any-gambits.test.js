import fc from 'fast-check';
import { DESIGNED_ARENAS, DESIGNED_CODES } from '../../../src/arena/designed/designed';
import { TICKS_PER_SECOND } from '../../../src/game/core/command';
import { countShards } from '../../../src/game/core/entities';
import { hashGame } from '../../../src/game/core/hash';
import { jumpToRound, strike } from '../../../src/game/edits/staging';
import { MOST_MARKS } from '../../../src/game/gambits/marks';
import { GAMBITS, GAMBIT_IDS } from '../../../src/game/gambits/table';
import { MOST_ZONES } from '../../../src/game/gambits/zones';
import { stepGame } from '../../../src/game/game';
import { createPilot } from '../../../src/game/pilots/pilot';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { fillOrbit } from '../../../src/game/weapons/orbit';
import { findEscapes } from '../../../src/game/world/escapes';
import { MOST_LOOSE_SLABS, looseSlabs } from '../../../src/game/world/slabs';
import { UP } from '../../../src/math/vec3';
import { keep, newGame, nonFiniteKeys } from '../support/stage.js';

/** `GAMBIT_RUNS=100` searches wider after a change to a gambit. */
const RUNS = Number(process.env.GAMBIT_RUNS ?? 2);
const TICKS = 7 * TICKS_PER_SECOND;
/** More bots than there is room for, and golems that outlast them. */
const TUNING = { golem: { hp: 40 }, gambit: { leastBots: 6, summonsSeconds: 0.2 } };
/** Without the two that take the orb and the dash, which others need. */
const MOST = GAMBIT_IDS.filter((id) => !['orb', 'dash'].includes(GAMBITS[id].removes));

const anyRun = fc.noBias(
  fc.record({
    seed: fc.nat(9999),
    gambits: fc.subarray(GAMBIT_IDS),
    arena: fc.constantFrom(...DESIGNED_CODES),
    round: fc.integer({ min: 2, max: 12 }),
    pilots: fc.constantFrom(['expert'], ['novice'], ['random'], ['expert', 'random']),
  }),
);

function start({ seed, gambits, arena, round, pilots }) {
  const options = { seed, gambits, arena: DESIGNED_ARENAS[arena], playerCount: pilots.length };
  const game = newGame({ mode: 'gambit', tuning: TUNING, ...options });
  jumpToRound(game, round);
  for (const golem of game.state.players) fillOrbit(game, golem, golem.motion.position);
  return game;
}

/** A boss's death sets all its armour loose, so `wreck` slabs may then lie about. */
function faultsOf(game, wreck) {
  const { state, tuning } = game;
  const caps = {
    bots: [state.bots.length, tuning.bots.maxCount],
    shards: [countShards(state), tuning.shards.budget],
    zones: [state.zones.length, MOST_ZONES],
    marks: [state.marks.length, MOST_MARKS],
    slabs: [
      looseSlabs(game).length,
      Math.max(MOST_LOOSE_SLABS, state.giant?.act === 'dead' ? wreck : 0),
    ],
  };
  return [
    ...Object.keys(caps)
      .filter((key) => caps[key][0] > caps[key][1])
      .map((key) => `too many ${key}`),
    ...findEscapes(game).map((id) => `escaped: ${JSON.stringify(game.entities.get(id))}`),
    ...(state.tick % 60 === 0 ? nonFiniteKeys(state) : []),
  ].map((fault) => `tick ${state.tick}, ${fault}`);
}

function hashAfter(game, commands) {
  for (const each of commands.slice(game.state.tick)) stepGame(game, each);
  return hashGame(game);
}

function check(run) {
  const game = start(run);
  const { state } = game;
  const pilots = run.pilots.map((name, index) => createPilot(name, run.seed, index));
  const [commands, faults] = [[], []];
  let wreck = 0;
  const step = () => {
    if (state.giant?.act !== 'dead') wreck = state.slabs.length;
    commands.push(pilots.map((pilot) => pilot.command(game)));
    stepGame(game, commands.at(-1));
    faults.push(...faultsOf(game, wreck));
  };
  while (state.tick < 0.7 * TICKS) step();
  expect(hashAfter(start(run), commands)).toBe(hashGame(game));
  const restored = keep(restoreGame(saveGame(game)));
  while (state.tick < TICKS) step();
  expect(hashAfter(restored, commands)).toBe(hashGame(game));

  state.isInvulnerable = true;
  const cleared = state.history.length;
  while (state.history.length === cleared && state.tick < 2 * TICKS) {
    for (const foe of [state.sphere, ...state.bots]) strike(game, foe, 1e9, UP);
    step();
  }
  expect(faults).toEqual([]);
  expect(state.history).toHaveLength(cleared + 1);
  // Rapier disables a body that it is given NaN for, and the state would not show that.
  expect([...game.physics.bodies.values()].every(({ rigid }) => rigid.isEnabled())).toBe(true);
}

const SOUND =
  'the caps hold, nothing escapes, the round can end, and a save or a rerun plays alike';

test.each([
  { gambits: GAMBIT_IDS, round: 3, arena: 'court', pilots: ['expert'] },
  { gambits: MOST, round: 5, arena: 'garden', pilots: ['expert', 'random'] },
  { gambits: MOST, round: 9, arena: 'isles', pilots: ['expert'] },
])(`with $gambits.length gambits in round $round, ${SOUND}`, (run) => check({ seed: 1, ...run }));

test(`with any gambits, ${SOUND}`, () => {
  fc.assert(fc.property(anyRun, check), { seed: 1, numRuns: RUNS, endOnFailure: true });
});
