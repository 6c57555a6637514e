import { DocumentError, MEGABYTE } from '../../document/text';
import type { GameEvent } from '../../game/core/events';
import { type Game, createGame } from '../../game/game';
import { isTuningChanges } from '../../game/tuning/tuning';
import type { WorldView } from '../../game/view/world-view';
import { createCheckpoints } from '../checkpoints';
import type { Replay } from '../replay';
import { type Stretch, emptyStretchAt, readStretch } from './reading';
import { showEvents, showView } from './showing';
import { layoutOf } from './tables';

export interface TrackPlayer {
  readonly view: WorldView;
  /** The run at its start, which a camera can feel its way in. */
  readonly game: Game;
  /** Why the picture stands still from some tick on. */
  readonly fault: string | null;
  /** Reads at most `maxTicks` towards the tick, and gives the tick that it shows. */
  moveTo(tick: number, maxTicks: number): number;
  /** Those of the tick that it shows. */
  events(): GameEvent[];
}

const CHECKPOINT_STRETCHES = 50;
const CHECKPOINT_BYTES = 16 * MEGABYTE;
/** Roughly, and less for the many that frames share. */
const BYTES_PER_ACTOR = 200;

export function openTrack(replay: Replay): TrackPlayer {
  const { start, firstTick, lastTick } = replay;
  const { seed, mode, arena, difficulty } = start;
  const tuning = isTuningChanges(start.tuning) ? start.tuning : {};
  const game = createGame({ seed, mode, arena, difficulty, tuning });
  const layout = layoutOf(replay.tables);
  let view: WorldView = game.state;
  const beginning = emptyStretchAt(firstTick);
  const checkpoints = createCheckpoints<Stretch>(0, CHECKPOINT_STRETCHES, CHECKPOINT_BYTES);
  let stretch = beginning;
  let fault: string | null = null;

  function readNext(last: Stretch): Stretch {
    try {
      return readStretch(replay, last);
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error;
      fault = `${error.message} Nothing can be shown after tick ${last.toTick}.`;
      const still = { fromTick: last.toTick, toTick: lastTick, from: last.to, trackEvents: [] };
      return { ...last, ...still, number: last.number + 1 };
    }
  }

  function nearestKept(tick: number): Stretch {
    let kept = checkpoints.before(Infinity);
    while (kept && kept.saved.fromTick >= tick) kept = checkpoints.before(kept.tick - 1);
    return kept?.saved ?? beginning;
  }

  return {
    game,
    get view() {
      return view;
    },
    get fault() {
      return fault;
    },
    moveTo(target, maxTicks) {
      if (target <= stretch.fromTick || target > stretch.toTick + 1) {
        const kept = nearestKept(target);
        if (target <= stretch.fromTick || kept.number > stretch.number) stretch = kept;
      }
      const tick = Math.min(target, stretch.toTick + maxTicks);
      while (stretch.toTick < tick || stretch === beginning) {
        const saved = (stretch = readNext(stretch));
        checkpoints.offer(saved.number, () => ({
          saved,
          bytes: saved.to.length * BYTES_PER_ACTOR,
        }));
      }
      view = showView(game, layout, stretch, tick);
      return tick;
    },
    events: () => showEvents(layout, stretch, view),
  };
}
