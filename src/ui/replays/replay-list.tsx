import './replay-list.css';
import { TICK_SECONDS } from '../../game/command';
import { Button, Menu } from '../menus/menu';
import { formatCount, formatDuration } from '../numbers';

export interface ReplayRow {
  isBest: boolean;
  arenaName: string;
  difficulty: string;
  round: number;
  score: number;
  ticks: number;
  keptAt: number;
  watch: () => void;
  save: () => void;
}

interface ReplayListProps {
  /** Null until they have been read. */
  rows: readonly ReplayRow[] | null;
  /** Why the last file could not be opened. */
  error: string;
  pickFile: () => void;
  close: () => void;
}

const DAY = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });

function Row({ row }: { row: ReplayRow }) {
  const name = row.isBest ? `Best on ${row.difficulty}` : 'Latest';
  return (
    <li class={row.isBest ? 'replay-row replay-best' : 'replay-row'} aria-label={name}>
      <div>
        <p class="label">{name}</p>
        <p class="replay-result">
          <b class="numeral">Round {row.round}</b> {formatCount(row.score)} points
        </p>
        <p class="replay-facts">
          {row.arenaName} · {formatDuration(row.ticks * TICK_SECONDS)} · {DAY.format(row.keptAt)}
        </p>
      </div>
      <Button label="Watch" onPress={row.watch} />
      <Button label="Save" onPress={row.save} />
    </li>
  );
}

export function ReplayList({ rows, error, pickFile, close }: ReplayListProps) {
  return (
    // It starts anew once the rows are there, so that the first of them takes the focus.
    <Menu key={Number(rows === null)} name="replays" label="Replays">
      <header>
        <h1 class="heading">Replays</h1>
        <p class="lead">
          {rows?.length === 0 ? 'Play a run, and it will be here.' : 'Every run is recorded.'} Drop
          a file here to watch a friend’s.
        </p>
      </header>
      {rows && rows.length > 0 && (
        <ul class="replay-rows">
          {rows.map((row, index) => (
            <Row key={index} row={row} />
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
