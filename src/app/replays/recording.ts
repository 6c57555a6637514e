// Records whichever run is going on, alone or in a party, and hands it over when it ends.

import type { GameEvent } from '../../game/core/events';
import type { Edit } from '../../game/edits/edits';
import type { Game } from '../../game/game';
import type { Commands } from '../../replay/commands';
import { type Recorder, createRecorder } from '../../replay/recorder';
import type { Replay, RunStart } from '../../replay/replay';
import { randomId } from '../../storage/random-id';

export interface FinishedRun {
  /** The same each time that one recording is handed over. */
  id: string;
  replay: Replay;
  /** It can be a best run. */
  counts: boolean;
}

/** Outside a run, and once the run is over, whatever is noted is ignored. */
export interface Recording {
  /** It hears of the run that is going on, too. */
  listen(listener: RecordingListener): void;
  /** With what the game was made from. Null for one that is not recorded, as behind the title. */
  begin(start: RunStart | null): void;
  /** For each edit that was applied. */
  noteEdit(edit: Edit): void;
  /** After the step, with a command for each golem. */
  noteTick(game: Game, commands: Commands, events: readonly GameEvent[]): void;
  /** The game was swapped for one that the commands do not lead to, as by a host's state. */
  noteGap(): void;
  /** A save was made after this tick's edits so far, so a rewind to it keeps them. */
  noteSave(game: Game): void;
  /** The run goes on from this earlier moment. */
  rewindTo(game: Game): void;
  /** Hands over the run so far, if there is anything new. Call it when a run ends or is left. */
  keep(game: Game, counts: boolean): void;
  isOn(): boolean;
  /** The run so far, or null if it is not recorded. */
  replay(game: Game): Replay | null;
}

interface RecordingListener {
  onBegin?(): void;
  /** The recording has stopped at its limit. */
  onCut?(): void;
  onFinished(run: FinishedRun): void;
}

interface RecordedRun {
  id: string;
  recorder: Recorder;
  /** Since the last tick. */
  edits: Edit[];
  saved: { tick: number; edits: Edit[] } | null;
  /** The world moves on after the end, and the replay does not. */
  ended: Replay | null;
  hasNews: boolean;
}

export function createRecording(): Recording {
  let listener: RecordingListener | undefined;
  let run: RecordedRun | null = null;

  function noteEdit(edit: Edit): void {
    if (!run || run.ended) return;
    run.recorder.noteEdit(edit);
    run.edits.push(edit);
  }

  function replay(game: Game): Replay | null {
    return run && (run.ended ?? run.recorder.finish(game));
  }

  return {
    noteEdit,
    replay,
    listen(next) {
      listener = next;
      if (run) listener.onBegin?.();
    },
    noteGap: () => run?.recorder.noteGap(),
    isOn: () => run !== null,
    begin(start) {
      const blank = { edits: [], saved: null, ended: null, hasNews: false };
      run = start && { id: randomId(), recorder: createRecorder(start), ...blank };
      if (run) listener?.onBegin?.();
    },
    noteTick(game, commands, events) {
      if (!run || run.ended) return;
      const wasCut = run.recorder.isCut();
      run.recorder.noteTick(game, commands, events);
      if (!wasCut && run.recorder.isCut()) listener?.onCut?.();
      run.edits = [];
      run.hasNews = true;
      if (game.state.phase === 'over') run.ended = run.recorder.finish(game);
    },
    noteSave({ state }) {
      if (run) run.saved = { tick: state.tick, edits: [...run.edits] };
    },
    rewindTo({ state }) {
      if (!run || (run.ended && state.phase === 'over')) return;
      run.recorder.rewindTo(state.tick);
      run.ended = null;
      run.edits = [];
      if (run.saved?.tick === state.tick) run.saved.edits.forEach(noteEdit);
    },
    keep(game, counts) {
      const finished = run?.hasNews && replay(game);
      if (!run || !finished) return;
      run.hasNews = false;
      listener?.onFinished({ id: run.id, replay: finished, counts });
    },
  };
}
