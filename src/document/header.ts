// Every file format is a JSON object that names its `format` and `version`.

import { type JsonDocument, describeValue, isObject } from './json';
import { findName, nearestName } from './names';
import { DocumentError, quoted } from './text';

export interface FileFormat {
  name: string;
  /** The newest version, which is the one that is written. */
  version: number;
  /** The top-level keys besides `format` and `version`. */
  members: readonly string[];
  /** Nobody types such a file, so one that does not name its format is some other file. */
  isGenerated?: boolean;
}

/** The one of `formats` that the document says it is in. */
export function formatOf<Format extends FileFormat>(
  document: JsonDocument,
  formats: readonly Format[],
): Format {
  checkIsOurs(document, formats);
  const names = formats.map(({ name }) => name);
  const expected = names.map(quoted).join(' or ');
  const { key, value } = requiredMember(document, 'format', expected);
  const name = typeof value === 'string' ? findName(value, names) : undefined;
  const format = formats.find((candidate) => candidate.name === name);
  if (format) return format;
  throw document.errorAt([key], `format must be ${expected}, not ${describeValue(value)}.`);
}

/** Checks format, version and top-level keys. Returns each member by its proper name. */
export function readMembers(document: JsonDocument, format: FileFormat): Map<string, Member> {
  formatOf(document, [format]);
  checkVersion(document, format);
  const names = ['format', 'version', ...format.members];
  const members = new Map<string, Member>();
  for (const [key, value] of Object.entries(rootOf(document))) {
    const name = findName(key, names);
    if (!name) {
      const hint = `Did you mean ${nearestName(key, names)}? The top level has ${names.join(', ')}.`;
      throw document.errorAt([key], `Unknown key ${quoted(key)}. ${hint}`);
    }
    if (members.has(name)) throw document.errorAt([key], `${name} is given twice.`);
    members.set(name, { key, value });
  }
  return members;
}

export interface Member {
  /** As the file spells it. */
  key: string;
  value: unknown;
}

/** Only a file that has nothing but a format's members, and some content, just lacks its header. */
function checkIsOurs(document: JsonDocument, formats: readonly FileFormat[]): void {
  const root = rootOf(document);
  const keys = Object.keys(root);
  if (findName('format', keys) !== undefined) return;
  const fits = ({ members, isGenerated }: FileFormat) =>
    !isGenerated && keys.every((key) => findName(key, ['version', ...members]));
  if (formats.some(fits) && keys.some((key) => typeof root[key] === 'object')) return;
  const kinds = formats.map(({ name }) => name.replace('shard-gambit-', '')).join(' or ');
  throw new DocumentError(`This is JSON, but not a Shard Gambit ${kinds} file.`);
}

function checkVersion(document: JsonDocument, { version }: FileFormat): void {
  const { key, value } = requiredMember(document, 'version', String(version));
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 1) {
    const cause = `version must be a whole number from 1, not ${describeValue(value)}.`;
    throw document.errorAt([key], cause);
  }
  if (value > version) {
    const cause = `version ${value} is newer than this game, which reads up to version ${version}.`;
    throw document.errorAt([key], `${cause} Update the game.`);
  }
}

function requiredMember(document: JsonDocument, name: string, example: string): Member {
  const root = rootOf(document);
  const key = findName(name, Object.keys(root));
  if (key !== undefined) return { key, value: root[key] };
  throw document.errorAt([], `${name} is missing. Add "${name}": ${example} at the top.`);
}

function rootOf(document: JsonDocument): Record<string, unknown> {
  if (isObject(document.value)) return document.value;
  const cause = `The file must hold an object, not ${describeValue(document.value)}.`;
  throw document.errorAt([], cause);
}
