// Continues saved runs, and gives the menus their view of all that outlasts a run.

import { h } from 'preact';
import { type Difficulty, MODES, type RunMode } from '../../game/view/names';
import { dailyRecordCode } from '../../saves/daily-runs';
import { nearestGoal } from '../../saves/goal';
import { recordRows } from '../../saves/record-rows';
import { type BestRun, UNNAMED_RULES } from '../../saves/records';
import { hasProgression } from '../../saves/run-choices';
import { type SavedRun, arenaOfRun, categoryOf, hasProgress, modeOf } from '../../saves/saved-runs';
import { savedRunsEntry } from '../../saves/saved-runs-menu';
import type { Saves } from '../../saves/saves';
import { randomId } from '../../storage/random-id';
import { utcDay } from '../../storage/utc-day';
import type { ProgressView, RecordRow, ShownBest } from '../../ui/saves/model';
import { RECORDS, RecordsScreen } from '../../ui/saves/records-screen';
import type { LiveContext } from '../live/context';
import { type LiveRun, earnsFeats, isPractice } from '../runs/live-run';
import { startDaily } from '../runs/session';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { linkToChallenge } from './challenge';
import { dailyEntry, dailyViewOf } from './daily-menu';
import { offerRescue, takeRescuedRun } from './rescue';

export function openProgress(services: AppServices, live: LiveContext, saves: Saves) {
  const { arenas, ui } = services;
  const { options, session } = live;
  const { records, statistics, runs, feats, dailyRuns, journal } = saves;
  const difficulty = saves.difficulty.current;
  const mode = saves.mode.current;
  const rank = () => saves.rank.inMode(mode());
  const choices = () => [mode(), difficulty(), rank()].join();
  const challenged = { code: arenas.current().code, choices: choices() };
  const isArenaAskedFor = options.arena || arenas.custom();
  const usualCode = isArenaAskedFor ? null : arenas.current().code;
  /** On the title, since the last run. */
  let hasChosen = false;
  /** The menus are drawn again only when they get a new view. */
  let shown: { key: string; book: unknown; view: ProgressView } | null = null;
  /** `best` is asked in every frame. */
  let table: { all: readonly BestRun[]; mode: RunMode; rows: RecordRow[] } | null = null;

  function chooseMode(chosen: RunMode): void {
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
    const drafts = arenas.drafts.read()?.drafts ?? [];
    if (drafts.some((draft) => draft.file === file)) return;
    arenas.drafts.write({ drafts: [...drafts, { id: randomId(), file }] });
  }

  async function continueRun(run: SavedRun): Promise<void> {
    // It brings its own arena and rules, and leaves the title's as they are.
    if (run.daily) return live.start('playing', run);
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
    if (hasProgression(modeOf(run))) saves.rank.borrow(run.rank ?? 0);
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
    const isAsChosen =
      isSameArena &&
      run.difficulty === difficulty() &&
      (run.rank ?? 0) === saves.rank.inMode(modeOf(run));
    return {
      rank: run.rank,
      isDaily: run.daily !== undefined,
      mode: modeOf(run),
      round: run.from.round,
      arenaName: run.arena.name,
      difficulty: run.difficulty,
      count: all.length,
      isMain:
        hasProgress(run) &&
        !isOtherAskedFor &&
        (run.daily ? run.daily.day === utcDay() : isAsChosen),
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

  function isChallenged({ phase, game, arenaCode, daily }: LiveRun): boolean {
    const isSameSeed = phase === 'title' || game.state.seed === options.seed;
    const isSameGame = !daily && choices() === challenged.choices;
    return isSameSeed && isSameGame && arenaCode === challenged.code;
  }

  function view(): ProgressView {
    const { run } = session;
    const { phase, arenaCode, daily, game } = run;
    const isResult = run.can.save && !isPractice(run);
    const challenge = isChallenged(run) && isResult ? options.beat : null;
    if (phase !== 'title') hasChosen = false;
    const key = [
      phase,
      arenaCode,
      choices(),
      daily?.attempt,
      game.state.history.length,
      earnsFeats(run),
      hasChosen,
      challenge !== null,
      isResult,
    ].join();
    if (shown?.key === key && shown.book === feats.book()) return shown.view;
    const saved = phase === 'title' ? savedView(arenaCode) : null;
    const challengeLink = isResult && !daily ? () => linkToChallenge(session.run) : null;
    const gains = feats.gains();
    const hasRanks = hasProgression(mode()) && Math.max(rank(), feats.openRank()) > 0;
    shown = {
      key,
      book: feats.book(),
      view: {
        mode: mode(),
        chooseMode,
        difficulty: difficulty(),
        chooseDifficulty,
        rank: hasRanks ? rank() : null,
        outlook: {
          earned: gains.feats.map(({ name }) => name),
          openedRank: gains.rank,
          nearest: nearestGoal(feats, game),
        },
        earnsFeats: earnsFeats(run),
        daily: daily && isResult ? dailyViewOf(dailyRuns, daily.day) : null,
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
    const row = table.rows.find((each) => each.code === arenaCode && each.rank === rank());
    return row?.bests[difficulty()] ?? null;
  }

  function bestOfRun(): ShownBest | null {
    const { daily, arenaCode } = session.run;
    if (!daily) return best(arenaCode);
    return records.best({ code: dailyRecordCode(daily.day), mode: 'gambit' });
  }

  function playDaily(): void {
    startDaily(session, dailyRuns.nextTry(utcDay()));
    live.clock.requestFrame();
  }

  function recordsOf(shownMode: RunMode) {
    return { rows: recordRows(records.all(), shownMode), totals: statistics.totals(shownMode) };
  }

  const recordsEntry: SubScreenEntry = {
    label: RECORDS,
    menus: ['title'],
    create({ close }) {
      const hasRecord = (name: RunMode) => records.all().some((run) => run.mode === name);
      const props = { firstMode: [mode(), ...MODES].find(hasRecord) ?? mode(), recordsOf, close };
      return { content: () => h(RecordsScreen, props) };
    },
  };

  window.addEventListener('storage', () => {
    records.reload();
    feats.reload();
    shown = null;
    ui.refresh();
  });

  const goOn = (run: SavedRun) => void continueRun(run);
  return {
    entries: [recordsEntry, savedRunsEntry(runs, goOn, deleteRun)],
    dailyEntry: dailyEntry(saves, playDaily, goOn),
    playDaily,
    bestOfRun,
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
