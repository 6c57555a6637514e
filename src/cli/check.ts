import type { Command } from 'commander';
import type { Arena } from '../arena/arena';
import { ARENA_FORMAT, readArena } from '../arena/file/arena-file';
import { readAnyDocument } from '../arena/file/tiled/documents';
import { isTiledFile, readTiledMap } from '../arena/file/tiled/map';
import { ARENA_LIMITS } from '../arena/limits';
import type { Problem } from '../arena/problem';
import { findProblems } from '../arena/problems';
import { type FileFormat, formatOf } from '../document/header';
import { type JsonDocument, type Limits, readJsonDocument } from '../document/json';
import { PUZZLE_LIMITS } from '../game/modes/puzzle/rules';
import { PUZZLE_FORMAT } from '../game/puzzles/puzzle-file';
import { DEFAULT_TUNING, changeTuning, tuningDifference } from '../game/tuning/tuning';
import { TUNING_FORMAT, TUNING_LIMITS, readTuning } from '../game/tuning/tuning-file';
import { REPLAY_LIMITS } from '../replay/replay';
import { isReplayFile } from '../replay/signature';
import { filesBeside } from './arena-files';
import { describePuzzleFile } from './puzzle-files';
import { readFileWith } from './read-file';
import { describeReplayFile } from './replay-files';

interface CheckedFormat extends FileFormat {
  limits: Limits;
  /** Says what a good file holds, and throws a `DocumentError` for a bad one. */
  describe(document: JsonDocument): string;
}

/** A file's `format` member picks its row. */
const FORMATS: readonly CheckedFormat[] = [
  { ...TUNING_FORMAT, limits: TUNING_LIMITS, describe: describeTuning },
  {
    ...ARENA_FORMAT,
    limits: ARENA_LIMITS,
    describe: (document) => describeArena('arena', readArena(document)),
  },
  { ...PUZZLE_FORMAT, limits: PUZZLE_LIMITS, describe: describePuzzleFile },
];

const WIDEST_LIMITS: Limits = {
  maxBytes: Math.max(...FORMATS.map(({ limits }) => limits.maxBytes)),
  maxDepth: Math.max(...FORMATS.map(({ limits }) => limits.maxDepth)),
};

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description(
      'say what an arena, a Tiled map, a puzzle, a tuning file or a replay holds, or what is wrong with it',
    )
    .argument('<FILE>', 'the file to check')
    .action(async (file: string) => {
      console.log(
        await readFileWith(file, REPLAY_LIMITS.maxBytes, (bytes) => describeFile(file, bytes)),
      );
    });
}

async function describeFile(file: string, bytes: Uint8Array): Promise<string> {
  if (isReplayFile(bytes)) return describeReplayFile(bytes);
  const document = readAnyDocument(bytes, WIDEST_LIMITS);
  if (isTiledFile(document)) {
    const warnings: Problem[] = [];
    const onWarning = (warning: Problem) => warnings.push(warning);
    const arena = await readTiledMap(document, { ...(await filesBeside(file)), onWarning });
    return describeArena('Tiled map', arena, warnings);
  }
  const { limits, describe } = formatOf(document, FORMATS);
  return describe(readJsonDocument(bytes, limits));
}

function describeArena(noun: string, arena: Arena, ofImport: readonly Problem[] = []): string {
  const { name, columns, rows, placements } = arena;
  return [
    `A valid ${noun}: "${name}", ${columns} x ${rows} cells, ${placements.length} objects.`,
    ...[...ofImport, ...findProblems(arena)].map(({ message }) => `  warning: ${message}`),
  ].join('\n');
}

function describeTuning(document: JsonDocument): string {
  const changes = tuningDifference(changeTuning(DEFAULT_TUNING, readTuning(document)));
  const lines = Object.entries(changes).flatMap(([group, values]) =>
    Object.entries(values).map(([name, value]) => `  ${group}.${name} = ${value}`),
  );
  const count = `${lines.length} ${lines.length === 1 ? 'value' : 'values'}`;
  return [`A valid tuning file. It changes ${count}.`, ...lines].join('\n');
}
