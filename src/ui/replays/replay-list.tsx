import './replay-list.css';
import { TICK_SECONDS } from '../../game/core/command';
import type { ModeKind } from '../../game/view/kinds';
import { Button, Menu } from '../menus/menu';
import { formatDuration } from '../numbers';
import { MODE_NAMES } from '../saves/model';
import { RunRow } from '../saves/run-row';

export interface ReplayRow {
  isBest: boolean;
  arenaName: string;
  mode: ModeKind;
  hasWon?: boolean;
  difficulty: string;
  round: number;
  score: number;
  ticks: number;
  keptAt: number;
  /** The recording stopped at its limit, before the run did. */
  isCut?: boolean;
  watch: () => void;
  save: () => void;
}

interface ReplayListProps {
  /** Null until they have been read. */
  rows: readonly ReplayRow[] | null;
  /** How many of the last runs are kept. */
  limit: number;
  /** Why the last file could not be opened. */
  error: string;
  pickFile: () => void;
  close: () => void;
}

function Row({ row, isFirst }: { row: ReplayRow; isFirst: boolean }) {
  const { isBest, round, score, hasWon } = row;
  const name = isBest ? `Best on ${row.difficulty}` : isFirst ? 'Latest' : 'Earlier';
  const length = formatDuration(row.ticks * TICK_SECONDS);
  const facts = [
    MODE_NAMES[row.mode],
    row.arenaName,
    row.isCut ? `Only the first ${length} was recorded` : length,
  ];
  return (
    <RunRow time={row.keptAt} {...{ name, isBest, round, score, hasWon, facts }}>
      <Button label="Watch" onPress={row.watch} />
      <Button label="Save" onPress={row.save} />
    </RunRow>
  );
}

export function ReplayList({ rows, limit, error, pickFile, close }: ReplayListProps) {
  return (
    // It starts anew once the rows are there, so that the first of them takes the focus.
    <Menu key={Number(rows === null)} name="replays" label="Replays">
      <header>
        <h1 class="heading">Replays</h1>
        <p class="lead">
          {rows?.length === 0
            ? 'Play a run, and it will be here.'
            : `Your last ${limit} runs are kept, and your best. Save one to keep it for good.`}{' '}
          Drop a file here to watch a friend’s.
        </p>
      </header>
      {rows && rows.length > 0 && (
        <ul class="run-rows">
          {rows.map((row, index) => (
            <Row key={index} row={row} isFirst={index === 0} />
          ))}
        </ul>
      )}
      <p class="replay-error" role="alert">
        {error}
      </p>
      <div class="buttons">
        <Button label="Open a file" onPress={pickFile} />
        <Button label="Back" control="Escape" onPress={close} />
      </div>
    </Menu>
  );
}
