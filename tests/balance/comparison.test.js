import { compareRuns } from '../../src/balance/comparison';
import { createRunReporter } from '../../src/game/core/run-report';

function runTo(round, volley = 0) {
  const report = createRunReporter().report();
  return {
    round,
    tick: 600,
    hasWon: false,
    report: { ...report, kills: { ...report.kills, volley } },
  };
}

test('runs are compared seed by seed, so a steady lead shows however much the seeds differ', () => {
  const pairs = [2, 9, 14].map((round, seed) => ({
    seed,
    A: runTo(round),
    B: runTo(round + 1, seed),
  }));
  const rows = Object.fromEntries(compareRuns(pairs).map((row) => [row.name, row]));
  expect(rows.Round.lead).toEqual({ mean: 1, low: 1, high: 1 });
  expect(rows.Kills).toMatchObject({ A: 0, B: 1, lead: { high: expect.closeTo(3.484, 2) } });
  expect([rows.volley.B, rows.bolt]).toEqual([1, undefined]);
});
