// Continues saved runs, and gives the menus their view of all that outlasts a run.

import { h } from 'preact';
import type { ModeKind } from '../../game/view/kinds';
import { type Difficulty, MODES } from '../../game/view/names';
import { recordRows } from '../../saves/record-rows';
import { type BestRun, UNNAMED_RULES } from '../../saves/records';
import { type SavedRun, arenaOfRun, categoryOf, hasProgress, modeOf } from '../../saves/saved-runs';
import { savedRunsEntry } from '../../saves/saved-runs-menu';
import type { Saves } from '../../saves/saves';
import { randomId } from '../../storage/random-id';
import type { ProgressView, RecordRow, ShownBest } from '../../ui/saves/model';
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
  const mode = saves.mode.current;
  const challenged = { code: arenas.current().code, mode: mode(), difficulty: difficulty() };
  const isArenaAskedFor = options.arena || arenas.custom();
  const usualCode = isArenaAskedFor ? null : arenas.current().code;
  /** On the title, since the last run. */
  let hasChosen = false;
  /** The menus are drawn again only when they get a new view. */
  let shown: { key: string; view: ProgressView } | null = null;
  /** `best` is asked in every frame. */
  let table: { all: readonly BestRun[]; mode: ModeKind; rows: RecordRow[] } | null = null;

  function chooseMode(chosen: ModeKind): void {
    hasChosen = true;
    saves.mode.choose(chosen);
    ui.refresh();
  }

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
    saves.mode.borrow(modeOf(run));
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
    const isOtherAskedFor = hasChosen || (options.mode !== null && modeOf(run) !== mode());
    return {
      mode: modeOf(run),
      round: run.from.round,
      arenaName: run.arena.name,
      difficulty: run.difficulty,
      count: all.length,
      isMain:
        hasProgress(run) && !isOtherAskedFor && isSameArena && run.difficulty === difficulty(),
      open: () => void continueRun(run),
    };
  }

  function deleteRun(run: SavedRun): void {
    // An earlier release saved rounds that it had not counted as records.
    const { round, score } = run.from;
    if (hasProgress(run) && !run.mode) {
      records.submit({ round, score }, { ...categoryOf(run), rules: UNNAMED_RULES });
    }
    runs.remove(run);
    shown = null;
  }

  function isChallenged({ phase, game, arenaCode }: LiveRun): boolean {
    const isSameSeed = phase === 'title' || game.state.seed === options.seed;
    const isSameGame = mode() === challenged.mode && difficulty() === challenged.difficulty;
    return isSameSeed && isSameGame && arenaCode === challenged.code;
  }

  function view(): ProgressView {
    const { run } = session;
    const { phase, arenaCode } = run;
    const isResult = run.can.save && !isPractice(run);
    const challenge = isChallenged(run) && isResult ? options.beat : null;
    if (phase !== 'title') hasChosen = false;
    const key = [
      phase,
      arenaCode,
      mode(),
      difficulty(),
      hasChosen,
      challenge !== null,
      isResult,
    ].join();
    if (shown?.key === key) return shown.view;
    const saved = phase === 'title' ? savedView(arenaCode) : null;
    const challengeLink = isResult ? () => linkToChallenge(session.run) : null;
    shown = {
      key,
      view: {
        mode: mode(),
        chooseMode,
        difficulty: difficulty(),
        chooseDifficulty,
        saved,
        challenge,
        challengeLink,
      },
    };
    return shown.view;
  }

  function best(arenaCode: string): ShownBest | null {
    const all = records.all();
    if (table?.all !== all || table.mode !== mode()) {
      table = { all, mode: mode(), rows: recordRows(all, mode()) };
    }
    return table.rows.find(({ code }) => code === arenaCode)?.bests[difficulty()] ?? null;
  }

  function recordsOf(shownMode: ModeKind) {
    return { rows: recordRows(records.all(), shownMode), totals: statistics.totals(shownMode) };
  }

  const recordsEntry: SubScreenEntry = {
    label: RECORDS,
    // The title has a link of its own for it, beside the best run.
    menus: [],
    create({ close }) {
      const hasRecord = (name: ModeKind) => records.all().some((run) => run.mode === name);
      const props = { firstMode: [mode(), ...MODES].find(hasRecord) ?? mode(), recordsOf, close };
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
    best,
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
