import { DESIGNED_ARENAS } from '../arena/designed/designed';
import type { RecordRow } from '../ui/saves/model';
import type { BestRun } from './records';

function nameOf(code: string): string {
  const [kind, ...rest] = code.split('-');
  if (kind === 'custom') return `Custom ${rest.join('').slice(0, 4)}`;
  return `${kind === 'daily' ? 'Daily' : 'Island'} ${rest.join('-')}`;
}

/** Every designed arena, and then the others from the newest record on. */
export function recordRows(bests: readonly BestRun[]): RecordRow[] {
  const rows = new Map<string, RecordRow>(
    Object.entries(DESIGNED_ARENAS).map(([code, { name }]) => [code, { code, name, bests: {} }]),
  );
  for (const { code, difficulty, result } of [...bests].reverse()) {
    const row = rows.get(code) ?? { code, name: nameOf(code), bests: {} };
    row.bests[difficulty] = result;
    rows.set(code, row);
  }
  return [...rows.values()];
}
