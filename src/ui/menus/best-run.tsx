import { formatCount } from '../numbers';
import type { ShownBest } from '../saves/model';

export function BestRun({ best }: { best: ShownBest | null }) {
  if (!best) return null;
  return (
    <span class="best">
      <span class="label">{best.isEarlier ? 'Best run, earlier rules' : 'Best run'}</span>{' '}
      <b class="numeral">
        {best.hasWon && <span>Won · </span>}
        <span>
          Round {best.round} · {formatCount(best.score)}
        </span>
      </b>
    </span>
  );
}
