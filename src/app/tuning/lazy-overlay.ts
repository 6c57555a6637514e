// Opens and closes the overlay, which is not downloaded until it is first asked for.

import type { ChosenTuning, DebugOverlay, GameLink } from '../../debug/game-link';
import { claimInput, isAimedAt, textFieldOf } from '../../input/router';
import { download } from '../../storage/download';
import type { Steering } from '../devices/steering';
import type { LiveContext } from '../live/context';
import type { GameLoop } from '../loop/game-loop';
import { editSession, replaceGame, resume, listenToRuns } from '../runs/session';
import { createChunk } from '../screens/lazy-screen';
import type { AppServices } from '../services';
import { openExhibit } from './exhibit-screen';
import { linkToTuning } from './tuning-link';

const KEY = 'Backquote';
const WORDS = {
  name: 'The overlay',
  advice: 'It works offline only after one use online.',
  slow: 'The overlay is slow to download. If it does not come, reload the page.',
};
const SHARED_NOTICE = 'The overlay cannot be used in a run that is shared with others.';

interface OverlayParts {
  tuning: ChosenTuning;
  loop: GameLoop;
  steering: Steering;
  /** Starts the run that follows this one. */
  play: () => void;
}

export function createLazyOverlay(
  { canvas, renderer, ui }: AppServices,
  live: LiveContext,
  { tuning, loop, steering, play }: OverlayParts,
) {
  const { session, subScreens } = live;
  const chunk = createChunk(
    ui,
    WORDS,
    () => import(/* webpackChunkName: "debug" */ '../../debug/overlay'),
  );
  let built: DebugOverlay | undefined;
  /** From being asked for until it is closed. */
  let wanted: AbortController | null = null;

  const link: GameLink = {
    canvas,
    renderer,
    tuning,
    download,
    tick: loop.tick,
    redraw: live.clock.requestFrame,
    setCursorFree: steering.setCursorFree,
    isCursorFree: steering.isCursorFree,
    game: () => session.run.game,
    edit: (edit) => editSession(session, edit),
    replaceGame: (game) => replaceGame(session, game),
    noteGap: () => session.setup.recording.noteGap(),
    runKey: () => session.run,
    exhibit(arena, exhibit) {
      openExhibit(renderer, live, arena, exhibit);
      return subScreens.close;
    },
    noteFirstSave: () => session.setup.recording.noteSave(session.run.game),
    restart() {
      subScreens.close();
      if (session.run.own) session.run.own.again();
      else play();
    },
    resume() {
      if (session.run.phase !== 'paused') return false;
      subScreens.close();
      resume(session);
      return true;
    },
    markPractice: () => (session.run.isAssisted = true),
    tuningLink: () => linkToTuning(tuning.current()),
    closeOverlay: close,
  };

  async function open(): Promise<void> {
    if (wanted) return;
    if (!session.run.can.edit) return ui.notify(SHARED_NOTICE);
    wanted = new AbortController();
    await chunk.use(
      ({ createOverlay }) => {
        live.overlay = built ??= createOverlay(link);
        live.overlay.open();
      },
      { signal: wanted.signal, onFailure: close },
    );
  }

  function close(): void {
    const closing = live.overlay;
    wanted?.abort();
    wanted = live.overlay = null;
    closing?.close();
  }

  function onKeyDown(event: KeyboardEvent): boolean {
    if (event.code !== KEY || event.repeat || event.ctrlKey || event.metaKey) return false;
    if (textFieldOf(event) && !isAimedAt(event, '.debug')) return false;
    event.preventDefault();
    if (wanted) close();
    else void open();
    return true;
  }

  const listening = new AbortController();
  claimInput('hotkey', { keydown: onKeyDown }, { signal: listening.signal });
  listenToRuns(session, {
    onRestart: ({ can }) => (can.edit ? live.overlay?.noteNewRun() : close()),
  });
  return {
    open,
    /** Closes it for good. */
    lock(): void {
      listening.abort();
      close();
    },
  };
}
