// A replay as a run: it plays on at any speed, and seeks without freezing the page.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import type { EntityId, WorldView } from '../../game/view/world-view';
import type { Look } from '../../input/look';
import { clamp } from '../../math/scalar';
import { openPlayback } from '../../replay/playback';
import type { Replay } from '../../replay/replay';
import { looksOf, type Phase, type RunDriver } from '../runs/run-driver';

export interface ReplayRunListener {
  /** The next tick does not follow from the last. */
  onJump(): void;
  onTick(view: WorldView, events: readonly GameEvent[]): void;
  onSeekEnd(): void;
  /** Nothing more can be played. */
  onFailure(cause: unknown): void;
}

export type ReplayRun = ReturnType<typeof openReplayRun>;

/** A seek plays these before it arrives, so that poses and sparks are as they were. */
const RUN_UP_TICKS = TICKS_PER_SECOND / 2;
/** The most that is simulated in one go: for a seek, and in a paused frame. */
const SEEK_TICKS = 240;
const SETTLE_TICKS = 12;

/** Its ticks are counted from the start of the replay. */
export function openReplayRun(replay: Replay, listener: ReplayRunListener) {
  const { firstTick, lastTick } = replay;
  const cutNotice =
    replay.wentOnTo &&
    `The recording stops at its limit. The run went on to round ${replay.wentOnTo.round}.`;
  const playback = openPlayback(replay);
  let previousLooks: readonly Look[] = [];
  let followedId: EntityId | null = null;
  let isWaiting = true;
  let sought: number | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasFailed = false;

  function attempt(work: () => void): void {
    try {
      if (!hasFailed) work();
    } catch (cause) {
      hasFailed = true;
      // Not in the middle of a frame.
      timer = setTimeout(() => listener.onFailure(cause));
    }
  }

  function step(): readonly GameEvent[] {
    previousLooks = looksOf(playback.view);
    const events = playback.step();
    listener.onTick(playback.view, events);
    return events;
  }

  function goOnSeeking(target: number): void {
    const start = Math.max(firstTick, target - RUN_UP_TICKS);
    listener.onJump();
    playback.seek(start, SEEK_TICKS);
    if (playback.tick < start) return seekSoon(target);
    while (playback.tick < target) step();
    isWaiting = true;
    sought = null;
    listener.onSeekEnd();
  }

  /** Of the many places that a drag passes, only the last is sought. */
  function seekSoon(target: number): void {
    if (hasFailed) return;
    sought = target;
    clearTimeout(timer);
    timer = setTimeout(() => attempt(() => goOnSeeking(target)));
  }

  const isAtEnd = () => sought === null && playback.tick >= lastTick;

  const run = {
    can: { steer: false, hold: true, edit: false, save: false, restart: false },
    get game() {
      return playback.game;
    },
    /** Standing still is no pause of the player's own run, and must not sound like one. */
    get phase(): Phase {
      return run.isRunning() ? 'playing' : 'over';
    },
    // A seek may go back to before that golem joined.
    get playerIndex() {
      return Math.max(
        playback.view.players.findIndex(({ id }) => id === followedId),
        0,
      );
    },
    get previousLooks() {
      return previousLooks;
    },
    view: () => playback.view,
    speed: (): number => (run.isRunning() && sought === null ? run.rate : 0),
    tick() {
      isWaiting = playback.tick >= lastTick;
      if (!isWaiting) attempt(step);
      return null;
    },
    isWaiting: () => isWaiting,
    close(): void {
      clearTimeout(timer);
      playback.close();
    },

    isPlaying: true,
    /** Its speed while it plays. */
    rate: 1,
    arena: replay.start.arena,
    ticks: Math.max(1, lastTick - firstTick),
    marks: replay.marks.map((mark) => ({ ...mark, tick: mark.tick - firstTick })),
    doubt: () => [playback.notice, cutNotice].filter(Boolean).join(' ') || null,
    position: () => (sought ?? playback.tick) - firstTick,
    isRunning: (): boolean => run.isPlaying && !isAtEnd(),
    isSeeking: () => sought !== null,
    isAtEnd,
    /** Null is the first golem. */
    follow: (golemId: EntityId | null) => void (followedId = golemId),
    seek: (position: number) => seekSoon(clamp(firstTick + position, firstTick, lastTick)),
    /** For a caller with no clock: call it until it tells that the exact state is there, then `step`. */
    approach(position: number): boolean {
      clearTimeout(timer);
      sought = null;
      previousLooks = [];
      listener.onJump();
      return playback.seek(firstTick + position, SEEK_TICKS);
    },
    /** How far the simulation has got. */
    simulated: () => playback.simulatedTick - firstTick,
    step,
    /** For a frame in which no time passes: the simulation catches up with the track. */
    settle(): void {
      const isBehind = playback.source === 'track' && playback.notice === null;
      if (isBehind && sought === null) attempt(() => playback.seek(playback.tick, SETTLE_TICKS));
    },
  };
  return run satisfies RunDriver;
}
