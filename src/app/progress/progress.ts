// Continues saved runs, and gives the menus their view of all that outlasts a run.

import { h } from 'preact';
import type { Difficulty } from '../../game/view/names';
import { recordRows } from '../../saves/record-rows';
import { type SavedRun, arenaOfRun, hasProgress } from '../../saves/saved-runs';
import { savedRunsEntry } from '../../saves/saved-runs-menu';
import type { Saves } from '../../saves/saves';
import { randomId } from '../../storage/random-id';
import type { ProgressView } from '../../ui/saves/model';
import { RECORDS, RecordsScreen } from '../../ui/saves/records-screen';
import { openDrafts } from '../arenas/drafts';
import type { LiveContext } from '../live/context';
import { type LiveRun, isPractice } from '../runs/live-run';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { linkToChallenge } from './challenge';
import { offerRescue, takeRescuedRun } from './rescue';

export function openProgress(services: AppServices, live: LiveContext, saves: Saves) {
  const { storage, arenas, ui } = services;
  const { options, session } = live;
  const { records, statistics, runs, journal } = saves;
  const difficulty = saves.difficulty.current;
  const challenged = { code: arenas.current().code, difficulty: difficulty() };
  const isArenaAskedFor = options.arena || arenas.custom();
  const usualCode = isArenaAskedFor ? null : arenas.current().code;
  /** On the title, since the last run. */
  let hasChosen = false;
  /** The menus are drawn again only when they get a new view. */
  let shown: { key: string; view: ProgressView } | null = null;

  function chooseDifficulty(chosen: Difficulty): void {
    hasChosen = true;
    saves.difficulty.choose(chosen);
    ui.refresh();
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
      ui.refresh();
    });
    if (!listed) return;
    saves.difficulty.borrow(run.difficulty);
    arenas.choose(listed);
    live.start('playing', run);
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
      isMain: hasProgress(run) && !hasChosen && isSameArena && run.difficulty === difficulty(),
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

  function isChallenged({ phase, game, arenaCode }: LiveRun): boolean {
    const isSameSeed = phase === 'title' || game.state.seed === options.seed;
    return isSameSeed && arenaCode === challenged.code && difficulty() === challenged.difficulty;
  }

  function view(): ProgressView {
    const { run } = session;
    const { phase, arenaCode } = run;
    const isResult = run.can.save && !isPractice(run);
    const challenge = isChallenged(run) && isResult ? options.beat : null;
    if (phase !== 'title') hasChosen = false;
    const key = [phase, arenaCode, difficulty(), hasChosen, challenge !== null, isResult].join();
    if (shown?.key === key) return shown.view;
    const saved = phase === 'title' ? savedView(arenaCode) : null;
    const challengeLink = isResult ? () => linkToChallenge(session.run) : null;
    shown = {
      key,
      view: { difficulty: difficulty(), chooseDifficulty, saved, challenge, challengeLink },
    };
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
    ui.refresh();
  });

  return {
    entries: [recordsEntry, savedRunsEntry(runs, (run) => void continueRun(run), deleteRun)],
    view,
    best: (arenaCode: string) => records.best(arenaCode, difficulty()),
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
