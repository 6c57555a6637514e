// Joins all that outlasts a run, and gives the menus their view of it.

import { h } from 'preact';
import type { ListedArena } from '../../arena/catalog';
import type { Difficulty } from '../../game/difficulty';
import type { ProgressView } from '../../ui/saves/model';
import { RECORDS, RecordsScreen } from '../../ui/saves/records-screen';
import { type Session, isPractice } from '../session';
import type { Stage } from '../show';
import type { SubScreenEntry } from '../sub-screens';
import type { UrlOptions } from '../url-options';
import { linkToChallenge } from './challenge';
import { openChosenDifficulty } from './chosen-difficulty';
import { createJournal } from './journal';
import { recordRows } from './record-rows';
import { openRecords } from './records';
import { offerRescue, takeRescuedRun } from './rescue';
import { type SavedRun, arenaOfRun, openSavedRuns } from './saved-runs';
import { openStatistics } from './statistics';

interface Surroundings {
  session(): Session;
  continueRun(listed: ListedArena, run: SavedRun): Promise<void>;
  refresh(): void;
}

export function openProgress(options: UrlOptions, stage: Stage, app: Surroundings) {
  const { storage, arenas, ui } = stage;
  const records = openRecords(storage);
  const statistics = openStatistics(storage);
  const runs = openSavedRuns(storage);
  const journal = createJournal(runs, statistics);
  const choice = openChosenDifficulty(storage);
  // A pilot's run must follow from the address alone.
  const remembered = options.pilot ? null : choice.read()?.difficulty;
  let difficulty: Difficulty = options.difficulty ?? remembered ?? 'normal';
  const challenged = { code: arenas.current().code, difficulty };
  /** The menus are drawn again only when they get a new view. */
  let shown: { key: string; view: ProgressView } | null = null;

  function chooseDifficulty(chosen: Difficulty): void {
    difficulty = chosen;
    choice.write({ difficulty });
    app.refresh();
  }

  async function continueRun(run: SavedRun): Promise<void> {
    const listed = await arenaOfRun(run).catch((error: Error) => {
      ui.notify(`The saved run could not be opened, and is kept. ${error.message}`);
      app.refresh();
    });
    if (!listed) return;
    difficulty = run.difficulty;
    await app.continueRun(listed, run);
  }

  function savedView(): ProgressView['saved'] {
    const run = runs.offered();
    if (!run) return null;
    const { from, arena } = run;
    const open = () => void continueRun(run);
    return { round: from.round, arenaName: arena.name, difficulty: run.difficulty, open };
  }

  function isChallenged({ phase, game, arenaCode }: Session): boolean {
    const isSameSeed = phase === 'title' || game.state.seed === options.seed;
    return isSameSeed && arenaCode === challenged.code && difficulty === challenged.difficulty;
  }

  function view(): ProgressView {
    const session = app.session();
    const isResult = !isPractice(session) && !session.shared;
    const challenge = isChallenged(session) && isResult ? options.beat : null;
    const key = [session.phase, difficulty, challenge !== null, isResult].join();
    if (shown?.key === key) return shown.view;
    const saved = session.phase === 'title' ? savedView() : null;
    const challengeLink = isResult ? () => linkToChallenge(session) : null;
    shown = { key, view: { difficulty, chooseDifficulty, saved, challenge, challengeLink } };
    return shown.view;
  }

  const recordsEntry: SubScreenEntry = {
    label: RECORDS,
    // The title has a link of its own for it, beside the best run.
    menus: [],
    create({ close }) {
      const props = { rows: recordRows(records.all()), totals: statistics.totals(), close };
      return { content: () => h(RecordsScreen, props) };
    },
  };

  window.addEventListener('storage', () => {
    records.reload();
    shown = null;
    app.refresh();
  });

  return {
    records,
    journal,
    recordsEntry,
    view,
    difficulty: () => difficulty,
    best: (arenaCode: string) => records.best(arenaCode, difficulty),
    offerRescue(): void {
      const run = journal.lastSave();
      if (run) offerRescue(run);
    },
    /** Tells whether the page was loaded to go on after a crash. */
    async continueRescued(): Promise<boolean> {
      const run = await takeRescuedRun(ui.notify);
      if (run) await continueRun(run);
      return run !== null;
    },
  };
}
