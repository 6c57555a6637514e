// What `npm run balance` prints, as Markdown tables.

import { mean, median } from '../averages.js';
import { table } from '../table.js';
import { describeCamp } from './safe-spots.js';

const SAFEST_CAMPS_LISTED = 10;

export function targetTable(verdicts) {
  const rows = verdicts.map(({ target, measured, verdict }) => [target, measured, verdict]);
  return table(['Target', 'Measured', 'Verdict'], rows);
}

export function pilotTable(runs) {
  const rows = Object.entries(runs).map(([name, ofPilot]) => {
    const rounds = ofPilot.map(({ round }) => round);
    const roundSeconds = median(ofPilot.flatMap((run) => run.roundSeconds));
    const meanOf = (read) => mean(ofPilot.map(read));
    return [
      name,
      `${median(rounds)} (${Math.min(...rounds)}-${Math.max(...rounds)})`,
      meanOf((run) => run.progress).toFixed(2),
      roundSeconds === undefined ? '' : `${roundSeconds.toFixed(0)} s`,
      meanOf((run) => run.figuresBroken).toFixed(0),
      ['rate', 'power', 'jump']
        .map((coin) => meanOf((run) => run.coins[coin]).toFixed(0))
        .join('/'),
      describeHpLost(ofPilot),
    ];
  });
  const heads = ['Median round', 'Progress', 'A round', 'Figures', 'Blue/red/yellow', 'HP lost to'];
  return table(['Pilot', ...heads], rows);
}

export function runTable(runs) {
  const list = (counts) =>
    Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([name, count]) => `${name} ${count}`)
      .join(', ');
  const rows = Object.entries(runs).flatMap(([name, ofPilot]) =>
    ofPilot.map((run) => [
      name,
      String(run.seed),
      run.progress.toFixed(2),
      String(run.score),
      run.roundSeconds.map(Math.round).join(' '),
      list(run.report.hpLost),
      list(run.report.kills),
    ]),
  );
  return table(['Pilot', 'Seed', 'Progress', 'Score', 'Seconds a round', 'HP lost', 'Kills'], rows);
}

export function campTable(camps) {
  const rows = camps
    .toSorted((a, b) => b.seconds - a.seconds)
    .slice(0, SAFEST_CAMPS_LISTED)
    .map((camp) => [describeCamp(camp), camp.isHurt ? `${camp.seconds.toFixed(0)} s` : 'never']);
  return table(['Safest spots', 'First hurt'], rows);
}

function describeHpLost(runs) {
  const totals = new Map();
  for (const [cause, hp] of runs.flatMap((run) => Object.entries(run.report.hpLost))) {
    totals.set(cause, (totals.get(cause) ?? 0) + hp);
  }
  const all = [...totals.values()].reduce((sum, hp) => sum + hp, 0);
  return [...totals]
    .filter(([, hp]) => hp > 0)
    .sort(([, a], [, b]) => b - a)
    .map(([cause, hp]) => `${cause} ${Math.round((100 * hp) / all)}%`)
    .join(', ');
}
