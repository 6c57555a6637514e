import { type FileFormat, type Member, readMembers } from '../../document/header';
import {
  type JsonDocument,
  type Limits,
  describeValue,
  isObject,
  readJsonDocument,
} from '../../document/json';
import { findName, nearestName } from '../../document/names';
import { MEGABYTE, type Source, quoted } from '../../document/text';
import { clamp } from '../../math/scalar';
import type { Setting } from './setting';
import {
  DEFAULT_TUNING,
  SETTINGS,
  type TuningChanges,
  acceptsValue,
  changeTuning,
  describeRange,
  isSwitch,
  tuningDifference,
} from './tuning';
import type { Tuning } from './tuning-schema';

export { TUNING_PRESETS } from './tuning-presets';

export const TUNING_FORMAT: FileFormat = {
  name: 'shard-gambit-tuning',
  version: 1,
  members: ['tuning'],
};

export const TUNING_LIMITS: Limits = { maxBytes: MEGABYTE, maxDepth: 8 };

/** Pass bytes where you have them, so that UTF-16 loads. Throws a `DocumentError`. */
export function parseTuningFile(source: Source): TuningChanges {
  return readTuning(readJsonDocument(source, TUNING_LIMITS));
}

/** Writes only what differs from `base`, in the schema's order. */
export function formatTuningFile(changes: TuningChanges, base: Tuning = DEFAULT_TUNING): string {
  const { name, version } = TUNING_FORMAT;
  const tuning = tuningDifference(changeTuning(base, changes), base);
  return `${JSON.stringify({ format: name, version, tuning }, null, 2)}\n`;
}

export function readTuning(document: JsonDocument): TuningChanges {
  const member = readMembers(document, TUNING_FORMAT).get('tuning');
  if (!member) throw document.errorAt([], 'tuning is missing. Add "tuning": {} with the values.');
  return readTuningValues(document, member);
}

/** For a tuning of other rules: leaves out what these lack, and brings the rest into range. */
export function salvageTuningValues(document: JsonDocument, member: Member): TuningChanges {
  const groups = new Map(entriesAt(document, [member.key], 'tuning', member.value));
  const changes: Record<string, Record<string, number>> = {};
  for (const [group, settings] of Object.entries(SETTINGS)) {
    const values = groups.get(group);
    for (const [name, setting] of Object.entries(settings)) {
      const given = numberFor(setting, isObject(values) ? values[name] : undefined);
      const value = clamp(given, setting.min, setting.max);
      if (acceptsValue(setting, value)) (changes[group] ??= {})[name] = value;
    }
  }
  return changes;
}

export function readTuningValues(document: JsonDocument, member: Member): TuningChanges {
  const changes: Record<string, Record<string, number>> = {};
  for (const [key, values] of entriesAt(document, [member.key], 'tuning', member.value)) {
    const path = [member.key, key];
    const group = findName(key, Object.keys(SETTINGS));
    if (!group) throw document.errorAt(path, unknownGroup(key, values));
    if (changes[group]) throw document.errorAt(path, `${group} is given twice.`);
    changes[group] = readGroup(document, path, group, values);
  }
  return changes;
}

function readGroup(
  document: JsonDocument,
  groupPath: string[],
  group: string,
  values: unknown,
): Record<string, number> {
  const settings = SETTINGS[group] ?? {};
  const changes: Record<string, number> = {};
  for (const [key, value] of entriesAt(document, groupPath, group, values)) {
    const fault = (cause: string) => document.errorAt([...groupPath, key], cause);
    const name = findSetting(group, key);
    const setting = name && settings[name];
    if (!setting) throw fault(unknownSetting(group, key));
    if (name in changes) throw fault(`${group}.${name} is given twice.`);
    const number = numberFor(setting, value);
    if (!acceptsValue(setting, number)) {
      const expected = describeRange(setting);
      throw fault(`${group}.${name} must be ${expected}, not ${describeValue(value)}.`);
    }
    changes[name] = number;
  }
  return changes;
}

function entriesAt(document: JsonDocument, path: string[], name: string, value: unknown) {
  if (isObject(value)) return Object.entries(value);
  throw document.errorAt(path, `${name} must be an object, not ${describeValue(value)}.`);
}

/** A collision pair may be named in either order. */
function findSetting(group: string, key: string): string | undefined {
  const names = Object.keys(SETTINGS[group] ?? {});
  const name = findName(key, names);
  if (name || group !== 'collisions') return name;
  return findName(key.split('-').reverse().join('-'), names);
}

function numberFor(setting: Setting, value: unknown): number {
  if (typeof value === 'boolean' && isSwitch(setting)) return Number(value);
  return typeof value === 'number' ? value : NaN;
}

function fullKeys(): string[] {
  return Object.entries(SETTINGS).flatMap(([group, settings]) =>
    Object.keys(settings).map((name) => `${group}.${name}`),
  );
}

function unknownGroup(key: string, values: unknown): string {
  const unknown = `Unknown key ${quoted(key)}.`;
  if (isObject(values))
    return `${unknown} Did you mean ${nearestName(key, Object.keys(SETTINGS))}?`;
  const [group, name] = (nearestName(key, fullKeys()) ?? '').split('.');
  return `${unknown} Did you mean ${group}.${name}? Write it as "${group}": { "${name}": ... }.`;
}

/** The right name in the wrong group is a likelier slip than a misspelling. */
function unknownSetting(group: string, key: string): string {
  const home = Object.keys(SETTINGS).find((other) => findSetting(other, key));
  const nearest = home
    ? `${home}.${findSetting(home, key)}`
    : `${group}.${nearestName(key, Object.keys(SETTINGS[group] ?? {}))}`;
  return `Unknown key ${quoted(`${group}.${key}`)}. Did you mean ${nearest}?`;
}
