import './charts.css';
import type { KillStyle } from '../../game/view/names';
import type { RoundMark } from '../../game/view/world-view';
import { formatCount } from '../numbers';

const CAUSES: readonly [KillStyle, string][] = [
  ['shot', 'Shot'],
  ['impact', 'Impact'],
  ['chain', 'Chain'],
  ['ringOut', 'Ring-out'],
  ['dodge', 'Dodge'],
  ['accident', 'Accident'],
];

/** With more rounds than this, the bars are too narrow for a number each. */
const MAX_LABELLED = 9;
const SHORT = new Intl.NumberFormat('en-US', { notation: 'compact' });

export function KillChart({ kills }: { kills: Partial<Record<KillStyle, number>> }) {
  const counts = CAUSES.map(([style, name]) => ({ style, name, count: kills[style] ?? 0 }));
  const most = Math.max(1, ...counts.map(({ count }) => count));
  return (
    <figure class="chart kill-chart">
      <figcaption class="label">Kills by cause</figcaption>
      <ul>
        {counts.map(({ style, name, count }) => (
          <li key={style} data-cause={style} style={{ '--share': count / most }}>
            <span>{name}</span> <i /> <b class="numeral">{formatCount(count)}</b>
          </li>
        ))}
      </ul>
    </figure>
  );
}

/** A bar of points for each round, under a line of the HP that was left at its end. */
export function RoundChart({ marks, maxHp }: { marks: readonly RoundMark[]; maxHp: number }) {
  const rounds = marks.map(({ score, hp }, index) => ({
    number: index + 1,
    points: score - (marks[index - 1]?.score ?? 0),
    hp,
  }));
  const most = Math.max(1, ...rounds.map(({ points }) => points));
  const line = [`0,0`, ...rounds.map(({ number, hp }) => `${number - 0.5},${maxHp - hp}`)];
  const description = rounds
    .map(({ number, points, hp }) => `Round ${number}: ${points} points, ${hp} HP left.`)
    .join(' ');

  return (
    <figure class="chart round-chart" data-crowded={rounds.length > MAX_LABELLED}>
      <figcaption class="label">
        By round <span class="key-points">Points</span> <span class="key-hp">HP left</span>
      </figcaption>
      <div class="round-plot" role="img" aria-label={description}>
        <svg viewBox={`0 0 ${rounds.length} ${maxHp}`} preserveAspectRatio="none">
          <polygon points={`0,${maxHp} ${line.join(' ')}`} />
          <polyline points={line.join(' ')} />
        </svg>
        {rounds.map(({ number, points, hp }) => (
          <div key={number} style={{ '--share': points / most, '--hp': hp / maxHp }}>
            <em class="numeral">{hp}</em>
            <i>
              <b class="numeral">{SHORT.format(points)}</b>
            </i>
            <span>{number}</span>
          </div>
        ))}
      </div>
    </figure>
  );
}
