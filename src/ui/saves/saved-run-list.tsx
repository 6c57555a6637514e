import './saves.css';
import { memo } from 'preact/compat';
import type { ModeKind } from '../../game/view/kinds';
import { ConfirmButton } from '../controls/confirm-button';
import { DAILY_RUN } from '../daily/words';
import { Button, Menu } from '../menus/menu';
import { MODE_NAMES, rankSuffix } from './model';
import { RunRow } from './run-row';

export const SAVED_RUNS = 'Saved runs';

export interface SavedRunRow {
  id: string;
  arenaName: string;
  mode: ModeKind;
  rank?: number;
  isDaily: boolean;
  gambitCount: number;
  hasWon?: boolean;
  difficulty: string;
  round: number;
  score: number;
  savedAt: number;
  open: () => void;
  remove: () => void;
}

interface ListProps {
  rows: readonly SavedRunRow[];
  limit: number;
  close: () => void;
}

function factsOf({ mode, rank, isDaily, arenaName, gambitCount }: SavedRunRow): string[] {
  const held = gambitCount === 1 ? '1 gambit' : `${gambitCount} gambits`;
  const kind = isDaily ? DAILY_RUN : MODE_NAMES[mode] + rankSuffix(rank);
  return [kind, arenaName, ...(gambitCount > 0 ? [held] : [])];
}

export const SavedRunList = memo(({ rows, limit, close }: ListProps) => (
  // It starts anew when a row goes, which takes the focus with it.
  <Menu key={rows.length} name="runs" label={SAVED_RUNS}>
    <header>
      <h1 class="heading">{SAVED_RUNS}</h1>
      <p class="lead">
        {rows.length === 0
          ? 'A run is saved as each round starts.'
          : 'Each stays until it ends or you delete it.'}{' '}
        There is room for {limit}.
      </p>
    </header>
    {rows.length > 0 && (
      <ul class="run-rows">
        {rows.map((row) => (
          <RunRow
            key={row.id}
            name={row.difficulty}
            facts={factsOf(row)}
            time={row.savedAt}
            round={row.round}
            score={row.score}
            hasWon={row.hasWon}
          >
            <Button label="Continue" onPress={row.open} />
            <ConfirmButton
              class="button"
              label="Delete"
              question="For good?"
              onConfirm={row.remove}
            />
          </RunRow>
        ))}
      </ul>
    )}
    <div class="buttons">
      <Button label="Back" control="Escape" onPress={close} />
    </div>
  </Menu>
));
