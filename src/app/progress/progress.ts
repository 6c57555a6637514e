// Joins all that outlasts a run, and gives the menus their view of it.

import { h } from 'preact';
import type { ListedArena } from '../../arena/catalog';
import type { Difficulty } from '../../game/tuning/difficulty';
import { openChosenDifficulty } from '../../saves/chosen-difficulty';
import { createJournal } from '../../saves/journal';
import { recordRows } from '../../saves/record-rows';
import { openRecords } from '../../saves/records';
import { type SavedRun, arenaOfRun, hasProgress, openSavedRuns } from '../../saves/saved-runs';
import { savedRunsEntry } from '../../saves/saved-runs-menu';
import { openStatistics } from '../../saves/statistics';
import { randomId } from '../../storage/random-id';
import type { ProgressView } from '../../ui/saves/model';
import { RECORDS, RecordsScreen } from '../../ui/saves/records-screen';
import { openDrafts } from '../arenas/drafts';
import type { UrlOptions } from '../page/url-options';
import { type Session, isPractice } from '../runs/session';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { linkToChallenge } from './challenge';
import { offerRescue, takeRescuedRun } from './rescue';

interface ProgressHost {
  session(): Session;
  continueRun(listed: ListedArena, run: SavedRun): Promise<void>;
  slowestPercent: () => number;
  refresh(): void;
}

export function openProgress(options: UrlOptions, services: AppServices, app: ProgressHost) {
  const { storage, arenas, ui } = services;
  const records = openRecords(storage);
  const statistics = openStatistics(storage);
  const runs = openSavedRuns(storage);
  const journal = createJournal({
    runs,
    records,
    statistics,
    slowestPercent: app.slowestPercent,
    notify: ui.notify,
  });
  const choice = openChosenDifficulty(storage);
  // A pilot's run must follow from the address alone.
  const remembered = options.pilot ? null : choice.read()?.difficulty;
  let difficulty: Difficulty = options.difficulty ?? remembered ?? 'normal';
  const challenged = { code: arenas.current().code, difficulty };
  const isArenaAskedFor = options.arena || arenas.custom();
  const usualCode = isArenaAskedFor ? null : arenas.current().code;
  /** On the title, since the last run. */
  let hasChosen = false;
  /** The menus are drawn again only when they get a new view. */
  let shown: { key: string; view: ProgressView } | null = null;

  function chooseDifficulty(chosen: Difficulty): void {
    difficulty = chosen;
    hasChosen = true;
    choice.write({ difficulty });
    app.refresh();
  }

  /** The editor opens an arena that is refused for play. */
  function addToDrafts(file: string): void {
    const stored = openDrafts(storage);
    const drafts = stored.read()?.drafts ?? [];
    if (drafts.some((draft) => draft.file === file)) return;
    stored.write({ drafts: [...drafts, { id: randomId(), file }] });
  }

  async function continueRun(run: SavedRun): Promise<void> {
    const listed = await arenaOfRun(run).catch((error: Error) => {
      const { file } = run.arena;
      if (file) addToDrafts(file);
      const where = file ? ' Its arena is among the editor’s drafts.' : '';
      ui.notify(`The saved run could not be opened, and is kept. ${error.message}${where}`);
      app.refresh();
    });
    if (!listed) return;
    difficulty = run.difficulty;
    await app.continueRun(listed, run);
  }

  function savedView(arenaCode: string): ProgressView['saved'] {
    const all = runs.all();
    const [run] = all;
    if (!run) return null;
    // A custom arena is not remembered, so the title cannot be expected to show it.
    const isSameArena =
      run.arena.code === arenaCode || (run.arena.file !== undefined && arenaCode === usualCode);
    return {
      round: run.from.round,
      arenaName: run.arena.name,
      difficulty: run.difficulty,
      count: all.length,
      isMain: hasProgress(run) && !hasChosen && isSameArena && run.difficulty === difficulty,
      open: () => void continueRun(run),
    };
  }

  function deleteRun(run: SavedRun): void {
    // An earlier release saved rounds that it had not counted as records.
    const { round, score } = run.from;
    if (hasProgress(run)) records.submit({ round, score }, run.arena.code, run.difficulty);
    runs.remove(run);
    shown = null;
  }

  function isChallenged({ phase, game, arenaCode }: Session): boolean {
    const isSameSeed = phase === 'title' || game.state.seed === options.seed;
    return isSameSeed && arenaCode === challenged.code && difficulty === challenged.difficulty;
  }

  function view(): ProgressView {
    const session = app.session();
    const isResult = !isPractice(session) && !session.shared;
    const challenge = isChallenged(session) && isResult ? options.beat : null;
    if (session.phase !== 'title') hasChosen = false;
    const key = [
      session.phase,
      session.arenaCode,
      difficulty,
      hasChosen,
      challenge !== null,
      isResult,
    ].join();
    if (shown?.key === key) return shown.view;
    const saved = session.phase === 'title' ? savedView(session.arenaCode) : null;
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
    journal,
    entries: [recordsEntry, savedRunsEntry(runs, (run) => void continueRun(run), deleteRun)],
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
