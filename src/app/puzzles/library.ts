// The list of puzzles, and the way into one: from the list, a file, the address or the editor.

import { h } from 'preact';
import { checkSize, messageOf, quoted } from '../../document/text';
import type { PuzzleTrial } from '../../editor/host';
import { PUZZLE_LIMITS } from '../../game/modes/puzzle/rules';
import type { Puzzle, PuzzleDraft } from '../../game/puzzles/puzzle';
import { parsePuzzleFile } from '../../game/puzzles/puzzle-file';
import { SHIPPED_PUZZLES, shippedPuzzle } from '../../game/puzzles/shipped/table';
import { NO_MARKS, type PuzzleMarks } from '../../game/view/puzzle-view';
import { pickFile } from '../../ui/page/pick-file';
import { type PuzzleCard, PuzzleList } from '../../ui/puzzles/puzzle-list';
import type { LiveContext } from '../live/context';
import { unpackText } from '../page/link-fragment';
import { listenToRuns } from '../runs/session';
import type { SubScreen, SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { type MarkBook, joinMarks } from './marks';
import { type PuzzleAddress, showPuzzleInAddress } from './puzzle-link';
import { type SittingPlan, startSitting } from './sitting';
import { checkSolution } from './solution-check';

/** A friend's puzzle. It and its marks last for the visit. */
interface Received {
  puzzle: Puzzle;
  packed: string | null;
  marks: PuzzleMarks;
}

/** In the list. No shipped puzzle has this id. */
const RECEIVED = '';

export type PuzzleLibrary = ReturnType<typeof openPuzzleLibrary>;

export function openPuzzleLibrary(
  services: AppServices,
  live: LiveContext,
  { book, entry }: { book: MarkBook; entry: SubScreenEntry },
) {
  const { session, subScreens } = live;
  let sitting: { own: object; ending: AbortController } | null = null;
  let received: Received | null = null;
  let lastId: string | undefined;
  let error = '';

  listenToRuns(session, {
    onRestart({ own }) {
      if (!sitting || own === sitting.own) return;
      sitting.ending.abort();
      sitting = null;
      showPuzzleInAddress({});
    },
  });

  function sit(plan: (signal: AbortSignal) => SittingPlan, address: PuzzleAddress): void {
    session.testedArena = null;
    subScreens.close();
    sitting?.ending.abort();
    const ending = new AbortController();
    const own = startSitting(services, live, plan(ending.signal), ending.signal);
    sitting = { own, ending };
    own.again();
    showPuzzleInAddress(address);
  }

  function showList(): void {
    subScreens.close();
    session.testedArena = null;
    if (session.run.phase !== 'title') live.start('title');
    subScreens.open(entry);
  }

  /** A run goes on, and hears of it by a notice. */
  function refuse(message: string): void {
    const screen = subScreens.current();
    if (session.run.phase === 'title' && (!screen || screen.entry === entry)) {
      if (!screen) showList();
      error = message;
    } else services.ui.notify(message);
    live.refresh();
  }

  function playShipped(id: string): void {
    const puzzle = shippedPuzzle(id);
    if (!puzzle) {
      showPuzzleInAddress({});
      return refuse(`There is no puzzle named ${quoted(id)}. These are the ones that there are.`);
    }
    const index = SHIPPED_PUZZLES.findIndex((each) => each.id === id);
    const following = SHIPPED_PUZZLES[index + 1];
    lastId = id;
    const plan: SittingPlan = {
      puzzle,
      origin: { kind: 'shipped', number: index + 1, count: SHIPPED_PUZZLES.length },
      marks: book.read()[id] ?? NO_MARKS,
      onSolved: (marks) => book.add(id, marks),
      next: following && (() => playShipped(following.id)),
      leave: showList,
    };
    sit(() => plan, { id });
  }

  function playReceived(shared: Received): void {
    received = shared;
    lastId = RECEIVED;
    const plan = (signal: AbortSignal): SittingPlan => ({
      puzzle: shared.puzzle,
      origin: { kind: 'shared' },
      marks: shared.marks,
      doubt: checkSolution(shared.puzzle, live.refresh, signal),
      onSolved: (marks) => void (shared.marks = joinMarks(shared.marks, marks)),
      leave: showList,
    });
    sit(plan, { packed: shared.packed });
  }

  async function receive(
    what: string,
    packed: string | null,
    read: () => Promise<string | Uint8Array>,
  ): Promise<void> {
    let puzzle: Puzzle;
    try {
      puzzle = parsePuzzleFile(await read());
    } catch (cause) {
      if (packed !== null) showPuzzleInAddress({});
      return refuse(`${what} could not be opened. ${messageOf(cause)}`);
    }
    playReceived({ puzzle, packed, marks: NO_MARKS });
  }

  function openFile(file: File): Promise<void> {
    return receive(quoted(file.name), null, async () => {
      checkSize(file.size, PUZZLE_LIMITS.maxBytes);
      return new Uint8Array(await file.arrayBuffer());
    });
  }

  function cardOf(id: string, draft: PuzzleDraft, marks: PuzzleMarks, play: () => void) {
    const { name, arena, rules } = draft;
    return { id, name, arena, targets: rules.targets, marks, play } satisfies PuzzleCard;
  }

  function listOf(): Pick<Parameters<typeof PuzzleList>[0], 'cards' | 'received'> {
    const earned = book.read();
    const shared = received;
    return {
      cards: SHIPPED_PUZZLES.map((draft) =>
        cardOf(draft.id, draft, earned[draft.id] ?? NO_MARKS, () => playShipped(draft.id)),
      ),
      received: shared && cardOf(RECEIVED, shared.puzzle, shared.marks, () => playReceived(shared)),
    };
  }

  return {
    openFile,
    async openAddress({ id, packed }: Required<PuzzleAddress>): Promise<void> {
      if (packed === null) return playShipped((id ?? '').toLowerCase());
      const read = () => unpackText(packed, PUZZLE_LIMITS.maxBytes);
      await receive('The puzzle in the address', packed, read);
    },
    tryDraft({ draft, onSolved }: PuzzleTrial, leave: () => void): void {
      const origin = { kind: 'draft' } as const;
      sit(() => ({ puzzle: draft, origin, marks: NO_MARKS, onSolved, leave }), {});
    },
    openList(): SubScreen {
      const listening = new AbortController();
      const actions = { pickFile: () => pickFile((file) => void openFile(file)) };
      let list = listOf();
      function reread(): void {
        list = listOf();
        live.refresh();
      }
      window.addEventListener('storage', reread, { signal: listening.signal });
      return {
        content: () =>
          h(PuzzleList, { ...list, ...actions, lastId, error, close: subScreens.close }),
        onClose() {
          listening.abort();
          error = '';
        },
      };
    },
  };
}
