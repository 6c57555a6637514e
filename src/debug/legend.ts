import { cssColor } from './colors';
import './legend.css';
import { type Parent, addRow, createElement } from './widgets';

/** A row that says what each colour means. */
export function addLegend(parent: Parent, colors: Readonly<Record<string, number>>): HTMLElement {
  const row = addRow(parent, 'debug-legend');
  for (const [meaning, color] of Object.entries(colors)) {
    const entry = createElement('span', '', meaning);
    entry.style.setProperty('--swatch', cssColor(color));
    row.append(entry);
  }
  return row;
}
