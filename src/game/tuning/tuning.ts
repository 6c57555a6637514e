import { mapValues } from '../../math/records';
import { GIANT_SETTINGS } from '../bosses/giants/giant-def';
import { ALLY_SETTINGS } from '../bots/allies';
import { ELITE_SETTINGS } from '../bots/elites';
import { CONTENT } from '../content';
import { GAMBIT_SETTINGS } from '../gambits/table';
import { GAMBIT_MODE_SETTINGS } from '../modes/gambit/settings';
import { COIN_SETTINGS } from '../upgrades/coin-kinds';
import { FEEL_SETTINGS } from '../view/feel';
import defaultFile from './default-tuning.json';
import type { Setting, Settings } from './setting';
import { FIGHT_SETTINGS, GOLEM_SETTINGS, type Tuning, WORLD_SETTINGS } from './tuning-schema';

/** Only the values that differ. A whole `Tuning` is one too. */
export type TuningChanges = { readonly [G in keyof Tuning]?: Partial<Tuning[G]> };

/** Every number that a designer may change. Defaults, checks and the overlay derive from it. */
export const SETTINGS: Record<string, Settings> = {
  ...GOLEM_SETTINGS,
  ...mapValues(CONTENT.bosses, ({ settings }) => settings),
  ...FIGHT_SETTINGS,
  ...mapValues(CONTENT.bots, ({ settings }) => settings),
  coins: COIN_SETTINGS,
  ...WORLD_SETTINGS,
  gambit: GAMBIT_MODE_SETTINGS,
  giants: GIANT_SETTINGS,
  elites: ELITE_SETTINGS,
  allies: ALLY_SETTINGS,
  ...GAMBIT_SETTINGS,
  feel: FEEL_SETTINGS,
};

type Table = Record<string, Record<string, number>>;

/** The values that the schema declares. */
export const SCHEMA_TUNING = mapValues(SETTINGS, (group) =>
  mapValues(group, ({ value }) => value),
) as Tuning;

/** What a run is played with unless it is given changes. `npm run tuning:default` sets it. */
export const DEFAULT_TUNING = changeTuning(SCHEMA_TUNING, defaultFile.tuning);

/** Throws a RangeError that names the key if a change is not in the schema or out of range. */
export function changeTuning(base: Tuning, changes: TuningChanges): Tuning {
  const changed: Table = { ...base };
  for (const [group, values] of Object.entries(changes as Table)) {
    for (const [name, value] of Object.entries(values)) {
      checkValue(`${group}.${name}`, SETTINGS[group]?.[name], value);
      changed[group] = { ...changed[group], [name]: value };
    }
  }
  return changed as Tuning;
}

/** The values of `tuning` that differ from `base`, in the schema's order. */
export function tuningDifference(tuning: Tuning, base: Tuning = DEFAULT_TUNING): TuningChanges {
  const changes: Table = {};
  for (const [group, values] of Object.entries(tuning as Table)) {
    for (const [name, value] of Object.entries(values)) {
      if (value !== (base as Table)[group]?.[name]) (changes[group] ??= {})[name] = value;
    }
  }
  return changes;
}

export function countChanges(tuning: Tuning, base: Tuning = DEFAULT_TUNING): number {
  return Object.values(tuningDifference(tuning, base)).flatMap(Object.keys).length;
}

/** Leaves out the feel, which no run depends on. */
export function countRuleChanges(tuning: Tuning, base: Tuning): number {
  return countChanges({ ...tuning, feel: base.feel }, base);
}

export function isDefaultTuning(tuning: Tuning): boolean {
  return Object.keys(tuningDifference(tuning)).length === 0;
}

export function isTuningChanges(changes: unknown): changes is TuningChanges {
  if (typeof changes !== 'object' || changes === null) return false;
  try {
    changeTuning(SCHEMA_TUNING, changes);
    return true;
  } catch {
    return false;
  }
}

/** A whole number from 0 to 1 is off or on. */
export function isSwitch({ unit, min, max }: Setting): boolean {
  return unit === 'count' && min === 0 && max === 1;
}

export function acceptsValue({ unit, min, max }: Setting, value: number): boolean {
  const isNumber = unit === 'count' ? Number.isInteger(value) : Number.isFinite(value);
  return isNumber && value >= min && value <= max;
}

/** Completes "it must be ...". */
export function describeRange(setting: Setting): string {
  if (isSwitch(setting)) return '0 (off) or 1 (on)';
  const { unit, min, max } = setting;
  return `${unit === 'count' ? 'a whole number' : 'a number'} from ${min} to ${max}`;
}

function checkValue(key: string, setting: Setting | undefined, value: number): void {
  if (setting?.unit === undefined) throw new RangeError(`There is no tuning value ${key}.`);
  if (acceptsValue(setting, value)) return;
  throw new RangeError(`${key} must be ${describeRange(setting)}, not ${value}.`);
}
