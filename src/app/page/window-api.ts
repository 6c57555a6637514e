// What the page offers to other programs.

import type { reportState } from '../../game/core/report';
import type { Game } from '../../game/game';
import type { RoomView } from '../../net/lockstep/types';
import type { Renderer } from '../../render/view';
import type { Scene } from '../../scenes/scene';
import type { Phase, RunDriver } from '../runs/run-driver';

type PublicState = Omit<ReturnType<typeof reportState>, 'phase'> & { phase: Phase };

export interface RunningGame {
  state(): PublicState;
  /** With `manual`: this many ticks unless paused, then one drawn frame. */
  step(ticks: number): void;
}

export interface GameApi {
  /** Resolves once the first frame is drawn, and rejects if the game cannot start. */
  ready: Promise<void>;
  state(): PublicState;
  step(ticks?: number): Promise<void>;
}

/** Bytes are plain numbers here, so that they can pass in and out of a page. */
export interface ReplayInternals {
  /** The file of the run so far. */
  replayBytes(): Promise<number[]>;
  /** What `verifyReplay` says of a file. It rejects one that cannot be read. */
  verifyReplay(bytes: number[]): Promise<unknown>;
}

interface LiveInternals extends ReplayInternals {
  /** With `manual`: plays ticks from the devices as `step` does, but draws nothing. */
  tick(ticks?: number): void;
  /** The co-op room that the player is in. */
  room(): RoomView<unknown> | null;
}

/** For this project's own tests. A frozen scene has only what is listed here. */
interface GameInternals extends Partial<LiveInternals> {
  showScene(scene: string | Scene): Promise<void>;
  game(): Game;
  renderer: Renderer;
}

/** What the page holds, and answers for: live play, or a frozen scene. */
export interface PageContent {
  run(): Pick<RunDriver, 'game' | 'phase'>;
  step(ticks: number): void;
  internals?: LiveInternals;
  /** Stops, and frees its game. */
  close(): void;
}

declare global {
  interface Window {
    game: GameApi;
    gameInternals: GameInternals;
  }
}

export function createGameApi(starting: Promise<RunningGame>): GameApi {
  let running: RunningGame | undefined;
  const ready = starting.then((game) => {
    running = game;
  });
  // The page shows the failure, so it is handled even if no program waits for `ready`.
  ready.catch(() => undefined);

  return {
    ready,
    state() {
      if (!running) throw new Error('The game has not started: await game.ready first.');
      return running.state();
    },
    async step(ticks = 1) {
      if (!Number.isSafeInteger(ticks) || ticks < 0) {
        throw new RangeError('step(n) takes a whole number of ticks, 0 or more.');
      }
      await ready;
      running?.step(ticks);
    },
  };
}
