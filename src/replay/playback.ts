// Shows a replay from the simulation, and from the track wherever the simulation is not: under other
// rules, after a mismatch, and for the moments in which it catches up with a long jump.

import { MEGABYTE } from '../document/text';
import type { GameEvent } from '../game/core/events';
import { type Game, freeGame } from '../game/game';
import { type SavedGame, restoreGame, saveGame } from '../game/snapshot';
import type { WorldView } from '../game/view/world-view';
import { clamp } from '../math/scalar';
import { createCheckpoints } from './checkpoints';
import type { Replay } from './replay';
import { type Place, beginRerun, stepRerun, whyUnverifiable } from './rerun';
import { openTrack } from './track/playing';

export interface Playback {
  /** What to draw. It may be another object after any `step` or `seek`. */
  readonly view: WorldView;
  /** The simulation, or while the track shows, the run at its start. */
  readonly game: Game;
  readonly tick: number;
  /** Where the simulation is, which may be behind. */
  readonly simulatedTick: number;
  readonly source: 'simulation' | 'track';
  /** Why the replay is not verified and is shown from its track, in plain words. */
  readonly notice: string | null;
  /** Plays one tick. At the end it does nothing. */
  step(): readonly GameEvent[];
  /**
   * Simulates at most `maxTicks` towards the tick, and tells whether that was enough. If not, the
   * track shows the tick meanwhile: call it again in later frames, or just `step` on.
   */
  seek(tick: number, maxTicks?: number): boolean;
  close(): void;
}

const SNAPSHOT_TICKS = 120;
const SNAPSHOT_BYTES = 64 * MEGABYTE;
/** For each tick shown, a simulation that is behind plays this many. */
const CATCH_UP_TICKS = 4;
/** The track is read this much faster than the simulation runs. */
const TRACK_PACE = 300;

/** `loadPhysics` must have finished. */
export function openPlayback(replay: Replay): Playback {
  const { firstTick, lastTick } = replay;
  const unverifiable = whyUnverifiable(replay);
  const rerun = unverifiable ? null : beginRerun(replay);
  const track = openTrack(replay);
  const snapshots = createCheckpoints<{ game: SavedGame; place: Place }>(
    firstTick,
    SNAPSHOT_TICKS,
    SNAPSHOT_BYTES,
  );
  let tick = firstTick;

  const isSimulated = () => rerun?.mismatch === null && rerun.game.state.tick === tick;

  /** Gives the events of the last tick that it played. */
  function simulateTo(target: number, maxTicks: number): readonly GameEvent[] {
    if (!rerun || rerun.mismatch) return [];
    const nearest = snapshots.before(target);
    const now = rerun.game.state.tick;
    if (nearest && (now > target || nearest.tick > now + 1)) {
      freeGame(rerun.game);
      rerun.game = restoreGame(nearest.saved.game);
      rerun.place = { ...nearest.saved.place };
    }
    const end = Math.min(target, rerun.game.state.tick + maxTicks);
    let events: readonly GameEvent[] = [];
    while (rerun.game.state.tick < end && !rerun.mismatch) {
      snapshots.offer(rerun.game.state.tick, () => {
        const game = saveGame(rerun.game);
        const bytes = game.physics.bytes.length + game.stateJson.length;
        return { saved: { game, place: { ...rerun.place } }, bytes };
      });
      events = stepRerun(rerun, replay);
    }
    return events;
  }

  if (!isSimulated()) track.moveTo(tick, Infinity);

  return {
    get view() {
      return rerun && isSimulated() ? rerun.game.state : track.view;
    },
    get game() {
      return rerun && isSimulated() ? rerun.game : track.game;
    },
    get tick() {
      return tick;
    },
    get simulatedTick() {
      return rerun?.game.state.tick ?? tick;
    },
    get source() {
      return isSimulated() ? 'simulation' : 'track';
    },
    get notice() {
      const reasons = [unverifiable ?? rerun?.mismatch?.message, track.fault];
      return reasons.filter(Boolean).join(' ') || null;
    },
    step() {
      if (tick >= lastTick) return [];
      const events = simulateTo(++tick, CATCH_UP_TICKS);
      if (isSimulated()) return events;
      track.moveTo(tick, Infinity);
      return track.events();
    },
    seek(wanted, maxTicks = Infinity) {
      const target = clamp(Math.round(wanted) || firstTick, firstTick, lastTick);
      tick = target;
      simulateTo(target, maxTicks);
      if (isSimulated()) return true;
      tick = track.moveTo(target, maxTicks * TRACK_PACE);
      return tick === target && rerun?.mismatch !== null;
    },
    close() {
      if (rerun) freeGame(rerun.game);
      freeGame(track.game);
    },
  };
}
