import './saves.css';
import { memo } from 'preact/compat';
import { useState } from 'preact/hooks';
import { TICK_SECONDS } from '../../game/core/command';
import type { RunMode } from '../../game/view/names';
import { optionsOf } from '../controls/control';
import { Choice } from '../controls/control-row';
import { Button, Menu } from '../menus/menu';
import { formatCount, formatDuration } from '../numbers';
import { KillChart } from './charts';
import {
  DIFFICULTY_LABELS,
  MODE_LABELS,
  type RecordRow,
  type RunResult,
  type ShownBest,
  type Totals,
  rankSuffix,
} from './model';

export const RECORDS = 'Records';

const COUNTS = [
  ['runs', 'Runs finished'],
  ['rounds', 'Rounds cleared'],
  ['score', 'Points'],
  ['figuresBroken', 'Pieces broken'],
  ['coinsTaken', 'Coins taken'],
] as const;

interface RecordsProps {
  firstMode: RunMode;
  recordsOf: (mode: RunMode) => { rows: readonly RecordRow[]; totals: Totals };
  close: () => void;
}

function formatTime(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? formatDuration(seconds) : `${Math.floor(minutes / 60)} h ${minutes % 60} m`;
}

function Result({ result, isEarlier }: { result: RunResult; isEarlier?: boolean }) {
  return (
    <div class={isEarlier ? 'earlier-record' : undefined}>
      <b class="numeral">Round {result.round}</b> <span>{formatCount(result.score)}</span>
      {result.hasWon && <b class="numeral"> · Won</b>}
      {isEarlier && <small> earlier rules</small>}
    </div>
  );
}

function Cell({ best }: { best?: ShownBest }) {
  if (!best) return <td>–</td>;
  return (
    <td>
      <Result result={best} isEarlier={best.isEarlier} />
      {best.earlier && <Result result={best.earlier} isEarlier />}
    </td>
  );
}

export const RecordsScreen = memo(({ firstMode, recordsOf, close }: RecordsProps) => {
  const [mode, setMode] = useState(firstMode);
  const { rows, totals } = recordsOf(mode);
  const modes = optionsOf(MODE_LABELS, mode, setMode);
  const counts = [
    ...(mode === 'gambit' ? [['Runs won', formatCount(totals.wins ?? 0)]] : []),
    ...COUNTS.map(([name, label]) => [label, formatCount(totals[name] ?? 0)]),
    ['Time played', formatTime((totals.ticks ?? 0) * TICK_SECONDS)],
  ];
  return (
    <Menu name="records" label={RECORDS}>
      <header>
        <h1 class="heading">Records</h1>
        <Choice kind="choice" name="records-mode" label="Mode" options={modes} />
      </header>
      <div class="chart best-runs" role="group" aria-label="Best runs" tabIndex={0}>
        <table>
          <thead>
            <tr class="label">
              <th scope="col">Best runs</th>
              {DIFFICULTY_LABELS.map(([name, label]) => (
                <th key={name} scope="col">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ code, rank, name, bests }) => (
              <tr key={`${code} ${rank}`}>
                <th scope="row">{name + rankSuffix(rank)}</th>
                {DIFFICULTY_LABELS.map(([difficulty]) => (
                  <Cell key={difficulty} best={bests[difficulty]} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="charts">
        <dl class="chart lifetime" style={{ '--columns': Math.ceil(counts.length / 2) }}>
          {counts.map(([label, value]) => (
            <div key={label}>
              <dt class="label">{label}</dt> <dd class="numeral">{value}</dd>
            </div>
          ))}
        </dl>
        <KillChart kills={totals} />
      </div>
      <div class="buttons">
        <Button label="Back" control="Escape" onPress={close} />
      </div>
    </Menu>
  );
});
