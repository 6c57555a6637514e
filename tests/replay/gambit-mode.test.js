import { GAMBIT_IDS } from '../../src/game/gambits/table';
import { distance } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { openPlayback } from '../../src/replay/playback';
import { verifyReplay } from '../../src/replay/verify';
import { recordRun, throughFile } from './support/recorded-run.js';

/** Round 2 is quickly won, and round 3 is the Rook. */
const RUN = {
  seed: 5,
  mode: 'gambit',
  gambits: GAMBIT_IDS.slice(0, 1),
  tuning: {
    gambit: { health: 0.05, leastBots: 0, addedBots: 0, firstFigures: 3, addedFigures: 0 },
    rook: { health: 20 },
    round: { breatherSeconds: 1 },
  },
  ticks: 1500,
  edits: {
    0: [
      { type: 'invulnerable', isOn: true },
      { type: 'jumpToRound', round: 2 },
    ],
  },
};

const summaryOf = ({ mode, round, players: [{ gambits, offer }], giant, slabs }) => ({
  mode,
  stage: round.stage,
  gambits: [...gambits],
  offer: [...offer],
  giant: giant && { piece: giant.piece, phase: giant.phase, act: giant.act },
  slabs: slabs.map(({ id, slot }) => ({ id, isWorn: slot !== null })).sort((a, b) => a.id - b.id),
});

const placesOf = ({ slabs }) =>
  new Map(slabs.map(({ id, motion }) => [id, { ...motion.position }]));

let run;
const frames = [];

beforeAll(async () => {
  await loadPhysics();
  function onTick({ state }) {
    if (state.tick % 6 !== 0) return;
    frames.push({ tick: state.tick, summary: summaryOf(state), places: placesOf(state) });
  }
  run = recordRun({ ...RUN, onTick });
});

test('a run through a draft and into a boss verifies, but not with another mode or other gambits', () => {
  expect(frames.some(({ summary }) => summary.offer.length === 3)).toBe(true);
  const { gambits, giant, slabs } = frames.findLast(({ summary }) => summary.giant).summary;
  expect([gambits.length, giant.piece, slabs.length > 0]).toEqual([2, 'rook', true]);

  const replay = throughFile(run.replay);
  expect(verifyReplay(replay)).toMatchObject({ status: 'verified', report: { hash: run.hash } });
  for (const change of [{ mode: 'classic' }, { gambits: [] }]) {
    const start = { ...replay.start, ...change };
    expect(verifyReplay({ ...replay, start })).toMatchObject({ status: 'failed', tick: 60 });
  }
});

test('under other rules its track shows the same gambits, cards, slabs and boss', () => {
  const playback = openPlayback(throughFile({ ...run.replay, rulesVersion: 0 }));
  for (const { tick, summary, places } of frames) {
    playback.seek(tick);
    expect(summaryOf(playback.view)).toEqual(summary);
    for (const [id, place] of placesOf(playback.view)) {
      expect(distance(place, places.get(id))).toBeLessThan(0.15);
    }
  }
  expect(playback.source).toBe('track');
  playback.close();
});
