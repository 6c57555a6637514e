// The viewer's screen for making a clip. It plays the chosen span in a loop, and saves it as a video.

import { h } from 'preact';
import { messageOf } from '../../../document/text';
import { TICKS_PER_SECOND } from '../../../game/core/command';
import type { View } from '../../../render/view';
import {
  type Moment,
  type Span,
  TELLING_TYPES,
  findBestMoment,
  fitSpan,
} from '../../../replay/best-moment';
import type { Replay } from '../../../replay/replay';
import { listEvents } from '../../../replay/track/listing';
import { download } from '../../../storage/download';
import { utcDay } from '../../../storage/utc-day';
import { type ClipProgress, ClipSaving, ClipScreen } from '../../../ui/replays/clip-screen';
import type { ViewerProps } from '../../../ui/replays/viewer-screen';
import type { AppServices } from '../../services';
import type { ReplayRun } from '../replay-run';
import { USUAL_FORMAT, VIDEO_FORMATS } from './video-formats';

interface ClipHost {
  replay: Replay;
  run: ReplayRun;
  /** Of the run as it stands, through the viewer's camera. */
  view: () => View;
  /** Ends a free flight. */
  followGolem(): void;
  refresh: () => void;
}

export type ClipMode = ReturnType<typeof createClipMode>;

const USUAL_TICKS = 8 * TICKS_PER_SECOND;
/** After a change of length the preview goes on from this far before the end. */
const ENDING_TICKS = TICKS_PER_SECOND;
const NO_DOWNLOAD = 'The encoder could not be downloaded. Check the connection, and try again.';

function loadRenderer() {
  return import(/* webpackChunkName: "clip" */ './render-clip').catch(() => {
    throw new Error(NO_DOWNLOAD);
  });
}

export function createClipMode(services: AppServices, host: ClipHost) {
  const { replay, run, refresh } = host;
  const before = { position: run.position(), isPlaying: run.isRunning(), rate: run.rate };
  let span = fitSpan({ from: before.position, ticks: USUAL_TICKS }, run.ticks);
  let format = USUAL_FORMAT;
  let best: Moment | undefined;
  let saving: { controller: AbortController; progress: ClipProgress } | null = null;

  function setSpan(change: Partial<Span>): void {
    span = fitSpan({ ...span, ...change }, run.ticks);
    const ending = span.ticks - (run.isPlaying ? ENDING_TICKS : 0);
    run.seek(span.from + ('from' in change ? 0 : Math.max(ending, 0)));
    refresh();
  }

  function chooseBest(): void {
    best ??= findBestMoment(listEvents(replay, TELLING_TYPES), run.ticks);
    host.followGolem();
    run.follow(best.playerId);
    run.isPlaying = true;
    setSpan(best.span);
  }

  function nextSize(): void {
    format = VIDEO_FORMATS[(VIDEO_FORMATS.indexOf(format) + 1) % VIDEO_FORMATS.length] ?? format;
    refresh();
  }

  function stopSaving(outcome: string): void {
    saving?.controller.abort();
    saving = null;
    services.ui.notify(outcome, 'clip');
    run.seek(span.from);
    refresh();
  }

  async function save(): Promise<void> {
    if (saving) return;
    const job = {
      controller: new AbortController(),
      progress: { stage: 'seeking', fraction: 0 } as ClipProgress,
    };
    const { signal } = job.controller;
    saving = job;
    run.isPlaying = false;
    // No frame will come to calm the music.
    services.sound.play(run);
    refresh();

    function onProgress(progress: ClipProgress): void {
      job.progress = progress;
      refresh();
    }
    try {
      const { renderClip } = await loadRenderer();
      const order = { run, span, format, signal, onProgress, view: host.view };
      const video = await renderClip(services, order);
      if (signal.aborted) return;
      const name = `shard-gambit-${utcDay()}-round-${run.view().round.number}.mp4`;
      download(video, name);
      stopSaving(`Saved ${name}`);
    } catch (error) {
      if (!signal.aborted) stopSaving(`The video was not saved. ${messageOf(error)}`);
    }
  }

  const cancel = () => stopSaving('The video was cancelled.');

  function content(viewer: ViewerProps) {
    if (saving) return h(ClipSaving, { ...saving.progress, cancel });
    const isBest = best?.span.from === span.from && best.span.ticks === span.ticks;
    return h(ClipScreen, {
      viewer,
      span,
      sizeName: format.name,
      moment: isBest ? best : undefined,
      actions: { setSpan, chooseBest, nextSize, save: () => void save() },
    });
  }

  run.rate = 1;
  run.isPlaying = true;
  return {
    content,
    chooseBest,
    cancel,
    isSaving: () => saving !== null,
    /** Call it for every frame. */
    keepInSpan(): void {
      const played = run.position() - span.from;
      if (run.isPlaying && (played < 0 || played >= span.ticks)) run.seek(span.from);
    },
    /** Leaves the replay as it found it. */
    close(): void {
      saving?.controller.abort();
      run.rate = before.rate;
      run.isPlaying = before.isPlaying;
      run.seek(before.position);
    },
  };
}
