// Opens a replay or a puzzle that is dropped on the page. Its content tells which it is.

import { readText } from '../../document/text';
import { PUZZLE_LIMITS } from '../../game/modes/puzzle/rules';
import { PUZZLE_FORMAT_NAME } from '../../game/puzzles/puzzle';
import { claimInput, fileDrop } from '../../input/router';
import { isReplayFile } from '../../replay/signature';
import type { LiveContext } from '../live/context';
import type { FileKind } from './sub-screens';

/** Nothing opens over a screen that takes no files, or over a run, unless that is won and can wait. */
export function canOpenFile({ session, subScreens, betweenRounds }: LiveContext): boolean {
  const { phase, can, game, playerIndex } = session.run;
  const screen = subScreens.current();
  if (screen && !screen.entry.opens) return false;
  const isWon = can.hold && betweenRounds.screen(game.state, playerIndex) === 'victory';
  return isWon || phase === 'title' || phase === 'over';
}

/** It parses nothing, so that a damaged file still gets to the reader that can say what is wrong. */
export async function kindOfFile(file: Blob): Promise<FileKind | null> {
  const { maxBytes } = PUZZLE_LIMITS;
  const start = file.slice(0, maxBytes).arrayBuffer();
  const bytes = new Uint8Array(await start.catch(() => []));
  if (isReplayFile(bytes)) return 'replay';
  return readText(bytes, maxBytes).includes(PUZZLE_FORMAT_NAME) ? 'puzzle' : null;
}

export function openDroppedFiles(
  live: LiveContext,
  readers: Record<FileKind, { openFile(file: File): void }>,
): void {
  async function open(file: File): Promise<void> {
    // A file of neither kind is refused by the screen that it fell on.
    const expected = live.subScreens.current()?.entry.opens ?? 'replay';
    const kind = (await kindOfFile(file)) ?? expected;
    if (canOpenFile(live)) readers[kind].openFile(file);
  }

  claimInput(
    'screen',
    fileDrop(
      (file) => void open(file),
      () => canOpenFile(live),
    ),
  );
}
