// A draft as the text of a file: an arena's, or a puzzle's, whose solution may be empty.

import {
  type ReadOptions,
  ARENA_FORMAT,
  formatArenaFile,
  readArena,
} from '../arena/file/arena-file';
import { plainName } from '../arena/file/name';
import { ARENA_LIMITS } from '../arena/limits';
import { formatOf } from '../document/header';
import { readJsonDocument } from '../document/json';
import type { Source } from '../document/text';
import type { Command } from '../game/core/command';
import { RULES_VERSION } from '../game/core/hash';
import { PUZZLE_FORMAT, formatPuzzleFile, readPuzzle } from '../game/puzzles/puzzle-file';
import type { Design } from './draft';
import { puzzleOf } from './puzzle-rules';

export interface FiledDesign extends Design {
  /** Of a puzzle that has been solved as it stands. */
  solution?: readonly Command[];
}

export function formatDesign({ solution = [], ...design }: FiledDesign): string {
  const puzzle = puzzleOf(design);
  if (!puzzle) return formatArenaFile(design.arena);
  const name = plainName(puzzle.name);
  return formatPuzzleFile({ ...puzzle, name, solution, rulesVersion: RULES_VERSION });
}

export function parseDesign(source: Source, options: ReadOptions): FiledDesign {
  const document = readJsonDocument(source, ARENA_LIMITS);
  if (formatOf(document, [ARENA_FORMAT, PUZZLE_FORMAT]) === ARENA_FORMAT) {
    return { arena: readArena(document, options) };
  }
  const { name, arena, idea, rules, tuning, solution } = readPuzzle(document, options);
  const design = { arena: { ...arena, name }, puzzle: { idea, rules, tuning } };
  return solution.length > 0 ? { ...design, solution } : design;
}

/** Whatever else is wrong with a file, the reader of arenas and maps will say. */
export function isPuzzleFile(source: Source): boolean {
  try {
    return formatOf(readJsonDocument(source, ARENA_LIMITS), [PUZZLE_FORMAT]) === PUZZLE_FORMAT;
  } catch {
    return false;
  }
}
