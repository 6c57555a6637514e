import { DESIGNED_ARENAS } from '../arena/designed/designed';
import { RULES_VERSION } from '../game/core/hash';
import type { RunMode } from '../game/view/names';
import { type RecordRow, type ShownBest, beats } from '../ui/saves/model';
import type { BestRun } from './records';

function nameOf(code: string): string {
  const [kind, ...rest] = code.split('-');
  if (kind === 'custom') return `Custom arena ${rest.join('').slice(0, 4)}`;
  if (kind === 'dailyrun') return `Daily run ${rest.join('-')}`;
  return `${kind === 'daily' ? 'Daily' : 'Island'} ${rest.join('-')}`;
}

/** Takes in one more record of the same arena, difficulty and mode. */
function withRecord(shown: ShownBest | undefined, { rules, result }: BestRun): ShownBest {
  const earlier = shown?.isEarlier ? shown : shown?.earlier;
  if (rules === RULES_VERSION) return { ...result, earlier };
  const better = earlier && !beats(result, earlier) ? earlier : { ...result, isEarlier: true };
  return shown && !shown.isEarlier ? { ...shown, earlier: better } : better;
}

/** Every designed arena, and then the others and the ranks, from the newest record on. */
export function recordRows(bests: readonly BestRun[], mode: RunMode): RecordRow[] {
  const rows = new Map<string, RecordRow>(
    Object.entries(DESIGNED_ARENAS).map(([code, { name }]) => [
      code,
      { code, rank: 0, name, bests: {} },
    ]),
  );
  for (const best of bests.filter((run) => run.mode === mode).reverse()) {
    const { code, difficulty, rank = 0 } = best;
    const key = rank > 0 ? `${code} ${rank}` : code;
    const row = rows.get(key) ?? {
      code,
      rank,
      name: rows.get(code)?.name ?? nameOf(code),
      bests: {},
    };
    row.bests[difficulty] = withRecord(row.bests[difficulty], best);
    rows.set(key, row);
  }
  return [...rows.values()];
}
