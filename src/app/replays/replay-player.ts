// Runs a playback against the clock: plays on at any speed, and seeks without freezing the page.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import type { Game } from '../../game/game';
import { clearanceProbe } from '../../game/weapons/aim';
import { clamp } from '../../math/scalar';
import { openPlayback } from '../../replay/playback';
import type { Replay } from '../../replay/replay';
import { blendLooks, lookOfGolem } from '../loop/viewpoint';

export interface ReplayPlayerListener {
  /** The next tick does not follow from the last. */
  onJump(): void;
  onTick(game: Game, events: readonly GameEvent[]): void;
  onSeekEnd(): void;
  /** Nothing more can be played. */
  onFailure(cause: unknown): void;
}

export type ReplayPlayer = ReturnType<typeof openReplayPlayer>;

/** A seek plays these before it arrives, so that poses and sparks are as they were. */
const RUN_UP_TICKS = TICKS_PER_SECOND / 2;
/** The most that is simulated in one go: for a seek, and in a paused frame. */
const SEEK_TICKS = 240;
const SETTLE_TICKS = 12;
const ROUNDING_TICKS = 1e-6;

/** Its ticks are counted from the start of the replay. */
export function openReplayPlayer(replay: Replay, listener: ReplayPlayerListener) {
  const { firstTick, lastTick } = replay;
  const cutNotice =
    replay.wentOnTo &&
    `The recording stops at its limit. The run went on to round ${replay.wentOnTo.round}.`;
  const playback = openPlayback(replay);
  const looks = () => playback.game.state.players.map((_, at) => lookOfGolem(playback.game, at));
  let previousLooks = looks();
  /** As in the game's loop, it rests between -1 and 0. */
  let ticksOwed = 0;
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

  function step(): void {
    previousLooks = looks();
    const events = playback.step();
    listener.onTick(playback.game, events);
  }

  function goOnSeeking(target: number): void {
    const start = Math.max(firstTick, target - RUN_UP_TICKS);
    listener.onJump();
    playback.seek(start, SEEK_TICKS);
    if (playback.tick < start) return seekSoon(target);
    while (playback.tick < target) step();
    previousLooks = looks();
    ticksOwed = 0;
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

  const blend = () => Math.min(1, 1 + ticksOwed);

  return {
    blend,
    arena: replay.start.arena,
    ticks: Math.max(1, lastTick - firstTick),
    marks: replay.marks.map((mark) => ({ ...mark, tick: mark.tick - firstTick })),
    state: () => playback.game.state,
    probe: () => clearanceProbe(playback.game),
    doubt: () => [playback.notice, cutNotice].filter(Boolean).join(' ') || null,
    position: () => (sought ?? playback.tick) - firstTick,
    isSeeking: () => sought !== null,
    isAtEnd: () => sought === null && playback.tick >= lastTick,
    seek: (position: number) => seekSoon(clamp(firstTick + position, firstTick, lastTick)),
    lookOf(index: number) {
      const now = lookOfGolem(playback.game, index);
      return blendLooks(previousLooks[index] ?? now, now, blend());
    },
    /** With no time passing, the simulation catches up with a jump that the track has bridged. */
    advance(seconds: number): void {
      if (sought !== null) return;
      attempt(() => {
        const isBehind = playback.source === 'track' && playback.notice === null;
        if (seconds === 0 && isBehind) playback.seek(playback.tick, SETTLE_TICKS);
        ticksOwed += seconds * TICKS_PER_SECOND;
        for (; ticksOwed > ROUNDING_TICKS && playback.tick < lastTick; ticksOwed--) step();
        ticksOwed = Math.min(ticksOwed, 0);
      });
    },
    close(): void {
      clearTimeout(timer);
      playback.close();
    },
  };
}
