// Plays a span of a replay into a video file, a frame at a time and by no clock.

import type { Listener } from '../../../audio/cue';
import { createCueQueue } from '../../../audio/cue-queue';
import { moodOf } from '../../../audio/score';
import { type TickOfSound, mixSoundtrack } from '../../../audio/soundtrack';
import { TICKS_PER_SECOND } from '../../../game/core/command';
import type { GameEvent } from '../../../game/core/events';
import { LOGGED_STEPS, TICKS_PER_STEP } from '../../../render/effect-state/step-log';
import type { View } from '../../../render/view';
import type { Span } from '../../../replay/best-moment';
import { graphicsOf } from '../../../settings/graphics/choices';
import type { ClipProgress } from '../../../ui/replays/clip-screen';
import type { AppServices } from '../../services';
import type { ReplayRun } from '../replay-run';
import { loadNameMark } from './name-mark';
import { type VideoFile, startVideoFile } from './video-file';
import type { VideoFormat } from './video-formats';

export interface ClipOrder {
  /** It is left at the end of the span. Once the signal is aborted it is not touched again. */
  run: ReplayRun;
  span: Span;
  format: VideoFormat;
  /** Of the run as it stands. */
  view(): View;
  signal: AbortSignal;
  onProgress(progress: ClipProgress): void;
}

/** These are played unseen, so that sparks, trails and music are there from the first frame. */
const RUN_UP_TICKS = LOGGED_STEPS * TICKS_PER_STEP;
const RUN_UP_TICKS_AT_ONCE = 60;

/** A hidden page gets no frames, and its timers are slowed to one a second or less. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Time does not count here, so Auto draws its best, and nothing is drawn small and stretched. */
function settingsOf({ graphics }: AppServices) {
  const { preset, ...choices } = graphics.choices();
  return {
    ...graphicsOf({ ...choices, preset: preset === 'auto' ? 'high' : preset }),
    resolution: 1,
  };
}

async function record(
  services: AppServices,
  order: ClipOrder,
  pen: CanvasRenderingContext2D,
  file: VideoFile,
): Promise<Blob> {
  const { renderer, canvas } = services;
  const { run, span, format, signal } = order;
  const settings = settingsOf(services);
  const paintNameMark = await loadNameMark(pen);
  const queue = createCueQueue();
  const sounds: TickOfSound[] = [];
  let unplaced: Omit<TickOfSound, 'listener'>[] = [];

  async function pause(stage: ClipProgress['stage'], fraction: number): Promise<void> {
    signal.throwIfAborted();
    order.onProgress({ stage, fraction });
    await nextTask();
    signal.throwIfAborted();
  }

  function hear(events: readonly GameEvent[]): void {
    const state = run.view();
    queue.observe({ state, arena: run.arena, playerIndex: run.playerIndex }, events);
    unplaced.push({ cues: structuredClone(queue.take()), mood: moodOf(state) });
  }

  function hearFrom(listener: Listener): void {
    sounds.push(...unplaced.map((sound) => ({ ...sound, listener })));
    unplaced = [];
  }

  const leadTicks = Math.min(RUN_UP_TICKS, span.from);
  const start = span.from - leadTicks;
  await pause('seeking', 0);
  while (!run.approach(start)) await pause('seeking', run.simulated() / (span.from + 1));
  // So that a sound's place in the list is its tick.
  hear([]);
  for (let tick = start + 1; tick <= span.from; tick++) {
    hear(run.step());
    if (tick % RUN_UP_TICKS_AT_ONCE === 0) await pause('seeking', tick / span.from);
  }

  const ticksPerFrame = TICKS_PER_SECOND / format.frameRate;
  const frameCount = Math.ceil(span.ticks / ticksPerFrame);
  for (let frame = 1; frame <= frameCount; frame++) {
    renderer.drawSized(order.view(), format, settings);
    pen.drawImage(canvas, 0, 0);
    paintNameMark();
    for (let tick = 0; tick < ticksPerFrame; tick++) hear(run.step());
    hearFrom(renderer.lastShot());
    await file.addFrame();
    await pause('drawing', frame / frameCount);
  }

  await pause('mixing', 1);
  const soundtrack = await mixSoundtrack(sounds.slice(0, -1), leadTicks);
  signal.throwIfAborted();
  return file.finish(soundtrack);
}

/** Rejects with the signal's reason when that is aborted. */
export async function renderClip(services: AppServices, order: ClipOrder): Promise<Blob> {
  const { width, height } = order.format;
  const frame = Object.assign(document.createElement('canvas'), { width, height });
  const pen = frame.getContext('2d', { alpha: false });
  if (!pen) throw new Error('The browser has no room for the picture.');
  const file = await startVideoFile(frame, order.format);
  try {
    return await record(services, order, pen, file);
  } catch (error) {
    await file.cancel();
    throw error;
  }
}
