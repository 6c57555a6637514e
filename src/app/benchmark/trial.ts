// Plays the benchmark's fight once, on one preset, and times its ticks and frames.

import { hashGame } from '../../game/core/hash';
import { freeGame, stepGame } from '../../game/game';
import { clearanceProbe } from '../../game/weapons/aim';
import { PRESETS, type Quality, pictureSize } from '../../render/settings';
import { createRealClock } from '../loop/clock';
import { startLoop } from '../loop/loop';
import { blendLooks } from '../loop/viewpoint';
import { lookOfGolem } from '../runs/run-driver';
import type { AppServices } from '../services';
import { FIRST_TIMED_TICK, LAST_TICK, startFight } from './fight';

export interface Trial {
  quality: Quality;
  picture: { width: number; height: number };
  /** From the start of each draw until the GPU had finished it. */
  frameMs: number[];
  /** The part of that in which the page's own thread gave the orders. */
  cpuMs: number[];
  tickMs: number[];
  /** Time ran out, and the rest of the fight was played unseen. */
  isCutShort: boolean;
  hash: string;
}

export interface TrialOptions {
  quality: Quality;
  /** Without it only the ticks are timed. */
  isDrawn: boolean;
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress(fraction: number): void;
}

/** The timed part of the fight takes 8 s on a machine that keeps up. */
const MOST_DRAWING_MS = 10_000;
/** So that every display gives the same frames. */
const FRAME_CAP = 60;
/** Unseen ticks leave the page free to answer this often. */
const TICKS_AT_ONCE = 30;

/** Rejects with the signal's reason when that is aborted. */
export async function playTrial(
  { renderer, canvas }: Pick<AppServices, 'renderer' | 'canvas'>,
  { quality, isDrawn, signal, onProgress }: TrialOptions,
): Promise<Trial> {
  const gl = canvas.getContext('webgl2');
  const pixel = new Uint8Array(4);
  const frameMs: number[] = [];
  const cpuMs: number[] = [];
  const tickMs: number[] = [];
  const { game, pilot } = startFight();
  const { state } = game;
  let previousLook = lookOfGolem(game.state);

  function tick(): void {
    if (state.tick === LAST_TICK || signal.aborted) return;
    previousLook = lookOfGolem(game.state);
    const commands = [pilot.command(game)];
    const startMs = performance.now();
    const events = stepGame(game, commands);
    if (state.tick > FIRST_TIMED_TICK) tickMs.push(performance.now() - startMs);
    renderer.observe(state, events);
  }

  function draw(blend: number) {
    const look = blendLooks(previousLook, lookOfGolem(game.state), blend);
    const probe = clearanceProbe(game);
    const startMs = performance.now();
    renderer.draw({ state, blend, viewpoint: { kind: 'follow', playerIndex: 0, ...look, probe } });
    const cpu = performance.now() - startMs;
    // A draw only queues work. Reading a pixel waits for the GPU, and not for the display.
    gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return { cpu, frame: performance.now() - startMs };
  }

  async function playUnseen(lastTick: number): Promise<void> {
    while (state.tick < lastTick) {
      signal.throwIfAborted();
      tick();
      if (state.tick % TICKS_AT_ONCE > 0) continue;
      onProgress(state.tick / LAST_TICK);
      await new Promise((resolve) => setTimeout(resolve));
    }
    signal.throwIfAborted();
  }

  function playSeen(): Promise<void> {
    const clock = createRealClock(() => FRAME_CAP);
    const endMs = performance.now() + MOST_DRAWING_MS;
    return new Promise((resolve, reject) => {
      startLoop(clock, {
        tick,
        draw(blend) {
          signal.throwIfAborted();
          const { frame, cpu } = draw(blend);
          frameMs.push(frame);
          cpuMs.push(cpu);
          onProgress(state.tick / LAST_TICK);
          if (state.tick < LAST_TICK && performance.now() < endMs) return;
          clock.stop();
          resolve();
        },
        onCrash: reject,
      });
    });
  }

  try {
    renderer.reset();
    await playUnseen(FIRST_TIMED_TICK);
    if (isDrawn) {
      await renderer.configure(PRESETS[quality]);
      signal.throwIfAborted();
      // Untimed, as it compiles the preset's shaders.
      draw(1);
      await playSeen();
    }
    const isCutShort = state.tick < LAST_TICK;
    const picture = pictureSize(PRESETS[quality], canvas);
    await playUnseen(LAST_TICK);
    return { quality, picture, frameMs, cpuMs, tickMs, isCutShort, hash: hashGame(game) };
  } finally {
    freeGame(game);
  }
}
