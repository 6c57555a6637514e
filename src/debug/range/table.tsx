import type { Figures, Measurement } from '../../game/range/measuring';
import type { Trial } from '../../game/range/trial';
import { inkOf } from '../colors';
import { SLOTS, type Slot } from '../game-link';

/** Null while it is being measured. */
interface Row extends Record<Slot, Measurement | null> {
  trial: Trial;
}

interface Column {
  key: keyof Figures;
  title: string;
  unit: string;
  decimals: number;
}

const COLUMNS: readonly Column[] = [
  { key: 'mass', title: 'Mass', unit: 'kg', decimals: 0 },
  { key: 'speed', title: 'Speed', unit: 'm/s', decimals: 1 },
  { key: 'flightSeconds', title: 'Flight', unit: 's', decimals: 2 },
  { key: 'distance', title: 'Length', unit: 'm', decimals: 1 },
  { key: 'rise', title: 'Rise', unit: 'm', decimals: 2 },
  { key: 'impulse', title: 'Impulse', unit: 'N·s', decimals: 0 },
  { key: 'damage', title: 'Damage', unit: 'HP', decimals: 0 },
  { key: 'knockBack', title: 'Knock', unit: 'm', decimals: 1 },
];

/** The dock has no room for all, and a flight at a target has no length or rise of its own. */
function columnsFor(hasTargets: boolean): Column[] {
  const left: (keyof Figures)[] = hasTargets ? ['distance', 'rise'] : ['damage', 'knockBack'];
  return COLUMNS.filter(({ key }) => !left.includes(key));
}

function textOf(measurement: Measurement | null, { key, decimals }: Column): string {
  return measurement ? (measurement.figures[key]?.toFixed(decimals) ?? '–') : '…';
}

interface TableProps {
  rows: readonly Row[];
  hasTargets: boolean;
  chosen: Trial;
  onChoose: (trial: Trial) => void;
}

export function RangeTable({ rows, hasTargets, chosen, onChoose }: TableProps) {
  const columns = columnsFor(hasTargets);
  return (
    <table class="debug-table debug-range" aria-busy={rows.some(({ A, B }) => !A || !B)}>
      <thead>
        <tr>
          <td />
          {columns.map(({ title, unit }) => (
            <th>
              {title}
              <small>{unit}</small>
            </th>
          ))}
        </tr>
      </thead>
      {rows.map((row) => (
        <tbody aria-current={row.trial === chosen} onClick={() => onChoose(row.trial)}>
          <tr>
            <th colSpan={columns.length + 1}>
              <button>{row.trial.name}</button>
            </th>
          </tr>
          {SLOTS.map((slot) => (
            <tr data-slot={slot}>
              <th style={inkOf(slot)}>{slot}</th>
              {columns.map((column) => {
                const text = textOf(row[slot], column);
                return (
                  <td
                    class={
                      !row.A || !row.B || text === textOf(row.A, column) ? '' : 'debug-differs'
                    }
                  >
                    {text}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
