import { type Vec3, copy, flatDistance, length } from '../../math/vec3';
import { massOf } from '../../physics/bodies';
import { listTouches } from '../../physics/listings';
import { TICK_SECONDS } from '../core/command';
import type { GameEvent } from '../core/events';
import { type Game, freeGame } from '../game';
import type { TuningChanges } from '../tuning/tuning';
import type { EntityId, Motion } from '../view/world-view';
import { type Trial, type TrialRun, startTrial } from './trial';

/** In kilograms, metres, seconds and HP. What did not happen is left out. */
export interface Figures {
  mass?: number;
  /** As it leaves. */
  speed?: number;
  /** These three are of its flight, which ends at its first touch. */
  flightSeconds?: number;
  distance?: number;
  rise?: number;
  /** Of that touch, and what the thing touched lost by it. */
  impulse?: number;
  damage?: number;
  /** How far the farthest target ends up from where it stood. */
  knockBack?: number;
}

export interface Measurement {
  figures: Figures;
  /** For each tick since it left, while there is such a body. */
  path: Vec3[];
  targetPaths: Vec3[][];
  /** Where its flight ended. */
  touch: Vec3 | null;
}

interface Moment {
  position?: Vec3;
  /** What it was pushed with in this tick, if it touched anything. */
  push: number | null;
  events: readonly GameEvent[];
}

export function measureTrial(trial: Trial, tuning: TuningChanges): Measurement {
  const run = startTrial(trial, tuning);
  while (run.leftTick() === null && !run.isOver()) run.step();
  const measurement = measureFlight(run);
  freeGame(run.game);
  return measurement;
}

function motionOf(game: Game, id: EntityId): Motion | undefined {
  const entity = game.entities.get(id);
  return entity && 'motion' in entity ? entity.motion : undefined;
}

function placeOf(game: Game, id: EntityId): Vec3 | undefined {
  const motion = motionOf(game, id);
  return motion && copy(motion.position);
}

function measureFlight(run: TrialRun): Measurement {
  const { game, script } = run;
  const id = script.subjectId() ?? 0;
  const motion = motionOf(game, id);
  if (run.isOver() || !motion) return { figures: {}, path: [], targetPaths: [], touch: null };

  const start = copy(motion.position);
  const figures: Figures = { mass: massOf(game.physics, id), speed: length(motion.velocity) };
  const targets = script.targetIds.map((targetId) => ({ targetId, path: [] as Vec3[] }));
  const moments: Moment[] = [];
  let touchIndex: number | undefined;
  while (!run.isOver()) {
    for (const { targetId, path } of targets) {
      const place = placeOf(game, targetId);
      if (place) path.push(place);
    }
    const events = run.step();
    // Listing touches is slow, and only the first collision is measured.
    const push = moments.length <= (touchIndex ?? Infinity) + 1 ? pushOn(game, id) : null;
    if (push !== null) touchIndex ??= moments.length;
    moments.push({ events, position: placeOf(game, id), push });
  }

  const path = [start, ...moments.flatMap(({ position }) => position ?? [])];
  const targetPaths = targets.map((target) => target.path);
  if (targets.length > 0) figures.knockBack = Math.max(...targetPaths.map(reachOf));
  if (touchIndex === undefined) return { figures, path, targetPaths, touch: null };

  const flightTicks = touchIndex + 1;
  const flight = path.slice(0, flightTicks + 1);
  Object.assign(figures, blowIn(moments.slice(touchIndex, touchIndex + 2), id), {
    flightSeconds: flightTicks * TICK_SECONDS,
    distance: reachOf(flight),
    rise: Math.max(...flight.map(({ y }) => y)) - start.y,
  });
  return { figures, path, targetPaths, touch: flight.at(-1) ?? null };
}

function reachOf(path: readonly Vec3[]): number {
  const [first, last] = [path[0], path.at(-1)];
  return first && last ? flatDistance(first, last) : 0;
}

function pushOn({ physics, state }: Game, id: EntityId): number | null {
  const push = listTouches(physics)
    .filter(({ first, second }) => first === id || second === id)
    .reduce((sum, { impulse }) => sum + impulse, 0);
  const hasImpact = state.impacts.some(
    ({ first, second, tick }) => tick === state.tick && (first.id === id || second.id === id),
  );
  return hasImpact || push > 0 ? push : null;
}

/** A collision may take two ticks. One that is too slow to be an impact still has an impulse. */
function blowIn(moments: readonly Moment[], id: EntityId): Figures {
  const impacts = (moments[1]?.events ?? []).flatMap((event) =>
    event.type === 'impact' && event.ids.includes(id) ? event : [],
  );
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  const impulses =
    impacts.length > 0
      ? impacts.map(({ impulse }) => impulse)
      : moments.map(({ push }) => push ?? 0);
  return {
    impulse: sum(impulses),
    damage: sum(impacts.map(({ ids, damages }) => (ids[0] === id ? damages[1] : damages[0]))),
  };
}
