import { h } from 'preact';
import type { MenuEntry } from '../ui/menus/menu-entry';
import { SAVED_RUNS, SavedRunList, type SavedRunRow } from '../ui/saves/saved-run-list';
import { MAX_RUNS, type SavedRun, type SavedRuns, modeOf } from './saved-runs';

export function savedRunsEntry(
  runs: SavedRuns,
  continueRun: (run: SavedRun) => void,
  deleteRun: (run: SavedRun) => void,
): MenuEntry {
  return {
    label: SAVED_RUNS,
    // The title has a link of its own for it, beside the newest save.
    menus: [],
    create({ close, refresh }) {
      let rows = runs.all().map(rowOf);

      function reread(): void {
        rows = runs.all().map(rowOf);
        refresh();
      }

      function rowOf(run: SavedRun): SavedRunRow {
        const { id, savedAt, difficulty, rank, arena, from } = run;
        return {
          ...{ id, savedAt, difficulty, rank },
          isDaily: run.daily !== undefined,
          mode: modeOf(run),
          gambitCount: from.players[0]?.gambits?.length ?? 0,
          hasWon: from.hasWon,
          arenaName: arena.name,
          round: from.round,
          score: from.score,
          open() {
            close();
            continueRun(run);
          },
          remove() {
            deleteRun(run);
            reread();
          },
        };
      }

      window.addEventListener('storage', reread);
      return {
        content: () => h(SavedRunList, { rows, limit: MAX_RUNS, close }),
        onClose: () => window.removeEventListener('storage', reread),
      };
    },
  };
}
