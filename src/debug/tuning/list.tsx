// A control for every value of the tuning schema, and the search among them.

import { memo } from 'preact/compat';
import { useRef } from 'preact/hooks';
import type { BindingParams } from 'tweakpane';
import type { Setting } from '../../game/tuning/setting';
import { DEFAULT_TUNING, SETTINGS, isSwitch } from '../../game/tuning/tuning';
import type { Tuning } from '../../game/tuning/tuning-schema';
import { clamp } from '../../math/scalar';
import { Binding } from '../binding';
import { inWords } from '../names';
import { Folder } from '../widgets';

type Table = Record<string, Record<string, number>>;

export type SetValue = (group: string, name: string, value: number, gesture?: object) => void;

interface Row {
  group: string;
  name: string;
  setting: Setting;
  value: number;
  usual: number;
  isFound: boolean;
}

interface ListProps {
  tuning: Tuning;
  /** Keeps the values that match every word. The word `changed` matches those that are. */
  query: string;
  onChange: SetValue;
}

const FIRST_OPEN_GROUP = 'world';
const FEEL_HELP = 'These change no rule, so a run still sets records.';

function labelOf(name: string): string {
  const words = inWords(name);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Three digits, which is as fine as a slider can be dragged. */
function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

function paramsOf(name: string, setting: Setting): BindingParams {
  const { min, max, unit } = setting;
  const label = labelOf(name);
  if (isSwitch(setting)) return { label };
  // Tweakpane's step would also round what is typed or imported.
  const steps = unit === 'count' ? { step: 1 } : { keyScale: rounded((max - min) / 100) };
  return { label, min, max, ...steps, format: String };
}

/** The units that do not simply follow a number, after a space. */
const SUFFIXES: Record<string, string> = { count: '', x: '', '1/s': '/s', '°': '°' };

function rangeOf(setting: Setting): string {
  if (isSwitch(setting)) return '';
  const { min, max, unit } = setting;
  return `${min} to ${max}${SUFFIXES[unit] ?? ` ${unit}`}.`;
}

function rowsOf(group: string, settings: Record<string, Setting>, tuning: Table, words: string[]) {
  return Object.entries(settings).map(([name, setting]): Row => {
    const usual = (DEFAULT_TUNING as Table)[group]?.[name] ?? setting.value;
    const value = tuning[group]?.[name] ?? usual;
    const text = `${group}.${name} ${labelOf(name)} ${setting.help}`.toLowerCase();
    const matches = (word: string) =>
      text.includes(word) || (word === 'changed' && value !== usual);
    return { group, name, setting, value, usual, isFound: words.every(matches) };
  });
}

const SettingRow = memo((props: Row & { onChange: SetValue }) => {
  const { group, name, setting, value, usual, onChange } = props;
  const key = `${group}.${name}`;
  const shown = (number: number) => (isSwitch(setting) ? number === 1 : number);
  const gesture = useRef<object | undefined>(undefined);

  function take(input: number | boolean, isLast: boolean) {
    if (!isLast) gesture.current ??= {};
    const isRough = gesture.current !== undefined && setting.unit !== 'count';
    const taken = clamp(isRough ? rounded(Number(input)) : Number(input), setting.min, setting.max);
    onChange(group, name, taken, gesture.current);
    if (isLast) gesture.current = undefined;
    return shown(taken);
  }

  const changedClass = value === usual ? '' : 'debug-changed';
  return (
    <div class={`debug-setting ${changedClass}`} data-key={key} title={key} hidden={!props.isFound}>
      <Binding
        value={shown(value)}
        params={paramsOf(name, setting)}
        ariaLabel={key}
        onChange={take}
      />
      <p class="debug-help">
        {group === 'feel' && <mark title={FEEL_HELP}>feel</mark>}
        <b>{rangeOf(setting)}</b> {setting.help}{' '}
        <button class="debug-reset" onClick={() => onChange(group, name, usual)}>
          {`Reset to ${usual}`}
        </button>
      </p>
    </div>
  );
});

export const TuningList = memo(({ tuning, query, onChange }: ListProps) => {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const groups = Object.entries(SETTINGS).map(([group, settings]) => {
    const rows = rowsOf(group, settings, tuning, words);
    const changes = rows.filter(({ value, usual }) => value !== usual).length;
    return { group, rows, changes, hasFinds: rows.some(({ isFound }) => isFound) };
  });

  return (
    <>
      {groups.map(({ group, rows, changes, hasFinds }) => (
        <Folder
          title={changes > 0 ? `${labelOf(group)} · ${changes} changed` : labelOf(group)}
          class={changes > 0 ? 'debug-has-changes' : ''}
          startsClosed={group !== FIRST_OPEN_GROUP}
          isRevealed={words.length > 0}
          hidden={!hasFinds}
        >
          {group === 'feel' && <p class="debug-note">{FEEL_HELP}</p>}
          {rows.map((row) => (
            <SettingRow {...row} onChange={onChange} />
          ))}
        </Folder>
      ))}
      {!groups.some(({ hasFinds }) => hasFinds) && (
        <p class="debug-note">No value matches “{query}”.</p>
      )}
    </>
  );
});
