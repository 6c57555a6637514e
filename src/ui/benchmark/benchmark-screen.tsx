import './benchmark.css';
import { useRef, useState } from 'preact/hooks';
import { ProgressPanel } from '../controls/progress-panel';
import { Button, Menu } from '../menus/menu';
import { copyReport } from '../page/copy-report';
import type { Fact } from '../page/machine-facts';

export interface BenchmarkReport {
  verdict: string;
  presets: readonly string[];
  /** A cell for each preset. */
  rows: readonly { name: string; cells: readonly string[] }[];
  method: string;
  facts: readonly Fact[];
  /** All of the above, to be pasted. */
  text: string;
}

interface ProgressProps {
  preset: string;
  fraction: number;
  onCancel: () => void;
}

export function BenchmarkProgress({ preset, fraction, onCancel }: ProgressProps) {
  return (
    <ProgressPanel name="benchmark" label="Benchmark" status={preset} {...{ fraction, onCancel }} />
  );
}

function Times({ presets, rows, method }: BenchmarkReport) {
  return (
    <div>
      <table>
        <thead>
          <tr>
            <td />
            {presets.map((preset) => (
              <th key={preset} scope="col">
                {preset}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, cells }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {cells.map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="benchmark-note">{method}</p>
    </div>
  );
}

interface ResultsProps {
  report: BenchmarkReport;
  onAgain: () => void;
  onBack: () => void;
}

export function BenchmarkResults({ report, onAgain, onBack }: ResultsProps) {
  const shown = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState('Nothing is sent anywhere.');
  const copy = () => void copyReport(report.text, shown.current).then(setStatus);

  return (
    <Menu name="benchmark" label="Benchmark">
      <h1 class="heading">Benchmark</h1>
      <div class="buttons">
        <Button label="Copy report" control="Enter" onPress={copy} />
        <Button label="Run again" onPress={onAgain} />
        <Button label="Back" onPress={onBack} />
      </div>
      <p class="benchmark-note" role="status">
        {status}
      </p>
      <div ref={shown} class="benchmark-report">
        <p class="benchmark-verdict">{report.verdict}</p>
        {report.presets.length > 0 && <Times {...report} />}
        <dl>
          {report.facts.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
    </Menu>
  );
}
