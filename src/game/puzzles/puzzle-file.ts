import {
  type ReadOptions,
  formatArenaFile,
  readArena,
  writeList,
} from '../../arena/file/arena-file';
import { plainText, readName } from '../../arena/file/name';
import { defaultValue } from '../../arena/file/properties';
import { type Fault, readNumber, readValue } from '../../arena/file/read-object';
import { type FileFormat, type Member, readMembers } from '../../document/header';
import { type JsonDocument, describeValue, isObject, readJsonDocument } from '../../document/json';
import { findName } from '../../document/names';
import type { Source } from '../../document/text';
import { keysOf, mapValues } from '../../math/records';
import type { Command } from '../core/command';
import { RULES_VERSION } from '../core/hash';
import { findRuleProblems } from '../modes/puzzle/problems';
import { PUZZLE_LIMITS, PUZZLE_NEEDS, type PuzzleRules, type Target } from '../modes/puzzle/rules';
import { DEFAULT_TUNING, changeTuning } from '../tuning/tuning';
import { readTuningValues, salvageTuningValues } from '../tuning/tuning-file';
import { MOVES } from '../view/puzzle-view';
import { PLAIN_MEMBERS, SOLUTION_COLUMNS, TARGET } from './properties';
import { PUZZLE_FORMAT_NAME, type Puzzle } from './puzzle';

export const PUZZLE_FORMAT: FileFormat = {
  name: PUZZLE_FORMAT_NAME,
  version: 1,
  members: [
    ...['$schema', 'name', 'idea', 'targets'],
    ...keysOf(PLAIN_MEMBERS),
    ...['arena', 'tuning', 'solution'],
  ],
};

export const PUZZLE_EXTENSION = '.puzzle.json';

const COLUMNS = keysOf(SOLUTION_COLUMNS);

/**
 * Throws a `DocumentError` that names place and cause. It does not play the solution. A draft may
 * be unplayable, and its solution empty.
 */
export function parsePuzzleFile(source: Source, options: ReadOptions = {}): Puzzle {
  return readPuzzle(readJsonDocument(source, PUZZLE_LIMITS), options);
}

export function formatPuzzleFile(puzzle: Puzzle): string {
  const { targets, moves, par, condition, footwork } = puzzle.rules;
  const allowed = MOVES.filter((move) => moves[move] > 0).map((move) => [move, moves[move]]);
  const values = {
    format: PUZZLE_FORMAT.name,
    version: PUZZLE_FORMAT.version,
    name: puzzle.name,
    idea: puzzle.idea,
    targets: targets.map(({ placement, bot }) => ({ object: placement + 1, bot })),
    moves: Object.fromEntries(allowed) as object,
    par,
    condition,
    footwork,
    rules: puzzle.rulesVersion,
  };
  const lines = (table: object) =>
    Object.entries(table).map(([name, value]) => `"${name}": ${JSON.stringify(value)}`);
  const members = [
    ...lines(values),
    `"arena": ${formatArenaFile(puzzle.arena).trim().replaceAll('\n', '\n  ')}`,
    `"tuning": {\n    ${lines(puzzle.tuning).join(',\n    ')}\n  }`,
    writeList('solution', writeSolution(puzzle.solution)),
  ];
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}

function writeSolution(commands: readonly Command[]): string[] {
  const rows: { ticks: number; numbers: string }[] = [];
  for (const { strafe, advance, yaw, pitch, buttons } of commands) {
    const numbers = [strafe, advance, yaw, pitch, buttons].join(', ');
    const last = rows.at(-1);
    if (last?.numbers === numbers) last.ticks++;
    else rows.push({ ticks: 1, numbers });
  }
  return rows.map(({ ticks, numbers }) => `[${ticks}, ${numbers}]`);
}

export function readPuzzle(document: JsonDocument, options: ReadOptions = {}): Puzzle {
  const members = readMembers(document, PUZZLE_FORMAT);
  const member = (name: string, fallback?: unknown): Member => {
    const found = members.get(name) ?? { key: name, value: fallback };
    if (found.value === undefined) throw document.errorAt([], `${name} is missing.`);
    return found;
  };
  const faultAt = (name: string): Fault => {
    return (cause) => document.errorAt([member(name, null).key], cause);
  };
  const { rules: rulesVersion, ...plain } = mapValues(PLAIN_MEMBERS, (property, name) => {
    const { value } = member(name, property.isRequired ? undefined : defaultValue(property));
    return readValue(value, property, name, faultAt(name));
  });

  const name = readName(member('name').value, faultAt('name'));
  const idea = readIdea(member('idea', '').value, faultAt('idea'));
  const arena = readArena(partOf(document, member('arena')), { ...options, needs: PUZZLE_NEEDS });
  const rules = { targets: readTargets(document, member('targets')), ...plain } as PuzzleRules;
  const [problem] = findRuleProblems(arena, rules);
  if (problem && !options.isDraft) throw faultAt(problem.member)(problem.message);

  // Other rules may have other values, and other ranges.
  const readTuning = rulesVersion === RULES_VERSION ? readTuningValues : salvageTuningValues;
  const tuning = changeTuning(DEFAULT_TUNING, readTuning(document, member('tuning')));
  const solution = readSolution(document, member('solution'));
  if (solution.length === 0 && !options.isDraft) {
    throw faultAt('solution')('solution is empty. A puzzle is shared once it is solved.');
  }
  return { name, idea, arena, rules, tuning, rulesVersion: rulesVersion as number, solution };
}

/** A whole file inside another, whose errors name the lines of the outer one. */
function partOf(document: JsonDocument, { key, value }: Member): JsonDocument {
  const errorAt: JsonDocument['errorAt'] = (path, cause) => document.errorAt([key, ...path], cause);
  if (isObject(value) && findName('format', Object.keys(value))) return { value, errorAt };
  throw errorAt([], `${key} must hold a whole ${key} file, with its format and version.`);
}

function readIdea(value: unknown, fault: Fault): string {
  if (typeof value !== 'string') throw fault(`idea must be text, not ${describeValue(value)}.`);
  const { length } = [...value];
  const { maxIdeaLength } = PUZZLE_LIMITS;
  if (length <= maxIdeaLength) return plainText(value, maxIdeaLength);
  throw fault(`idea has ${length} characters, over the limit of ${maxIdeaLength}.`);
}

function listAt(document: JsonDocument, { key, value }: Member): unknown[] {
  if (Array.isArray(value)) return value;
  throw document.errorAt([key], `${key} must be a list, not ${describeValue(value)}.`);
}

function readTargets(document: JsonDocument, member: Member): Target[] {
  return listAt(document, member).map((value, index) => {
    const fault: Fault = (cause) =>
      document.errorAt([member.key, index], `Target ${index + 1}: ${cause}`);
    const read = readValue(value, TARGET, 'target', fault);
    const { object, ...rest } = read as Pick<Target, 'bot'> & { object: number };
    return { placement: object - 1, ...rest };
  });
}

function readSolution(document: JsonDocument, member: Member): Command[] {
  const { maxTicks } = PUZZLE_LIMITS;
  const commands: Command[] = [];
  listAt(document, member).forEach((row, index) => {
    const fault: Fault = (cause) =>
      document.errorAt([member.key, index], `Row ${index + 1} of the solution: ${cause}`);
    if (!Array.isArray(row) || row.length !== COLUMNS.length) {
      throw fault(`It must be a list like [${COLUMNS.join(', ')}].`);
    }
    const { ticks, ...command } = mapValues(SOLUTION_COLUMNS, (column, name) =>
      readNumber(row[COLUMNS.indexOf(name)], column, name, fault),
    );
    if (commands.length + ticks > maxTicks)
      throw fault(`It ends past the limit of ${maxTicks} ticks.`);
    for (let tick = 0; tick < ticks; tick++) commands.push(command);
  });
  return commands;
}
