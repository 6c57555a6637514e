// The core, a boss and a moving figure have no `Motion`. This keeps where they were a tick ago, so
// that a frame can lie between two ticks.

import type { GiantView } from '../../game/view/gambit-view';
import type { Figure, WorldView } from '../../game/view/world-view';
import { mix } from '../../math/scalar';
import { wrapAngle } from '../../math/trig';
import { type Vec3, copy, distance, lerp } from '../../math/vec3';

type Stance = Pick<GiantView, 'base' | 'yaw' | 'tilt'>;

interface Places {
  tick: number;
  sphere: Vec3;
  giant?: Stance;
  figure?: Pick<Figure, 'id' | 'position'>;
}

/** Of the last two ticks, the older first. */
export type LastPlaces = Places[];

interface Moment {
  state: WorldView;
  blend: number;
  effectState: { lastPlaces: LastPlaces };
}

/** What is farther than this from its last place was put there, and did not move. */
const LONGEST_STEP = 1.5;

export function notePlaces(lastPlaces: LastPlaces, state: WorldView): void {
  const { tick, sphere, giant, pieceMove } = state;
  const figure = state.figures.find(({ id }) => id === pieceMove?.figureId);
  lastPlaces.push({
    tick,
    sphere: copy(sphere.position),
    giant: giant ? { base: copy(giant.base), yaw: giant.yaw, tilt: giant.tilt } : undefined,
    figure: figure && { id: figure.id, position: copy(figure.position) },
  });
  if (lastPlaces.length > 2) lastPlaces.shift();
}

function placesBefore({ state, effectState }: Moment): Places | undefined {
  const [before] = effectState.lastPlaces;
  return before?.tick === state.tick - 1 ? before : undefined;
}

function blended({ blend }: Moment, before: Vec3 | undefined, now: Vec3): Vec3 {
  return before && distance(before, now) < LONGEST_STEP ? lerp(before, now, blend) : now;
}

export function spherePositionAt(moment: Moment): Vec3 {
  return blended(moment, placesBefore(moment)?.sphere, moment.state.sphere.position);
}

export function figurePositionAt(moment: Moment, { id, position }: Figure): Vec3 {
  const before = placesBefore(moment)?.figure;
  return before?.id === id ? blended(moment, before.position, position) : position;
}

export function stanceAt(moment: Moment, giant: Stance): Stance {
  const before = placesBefore(moment)?.giant ?? giant;
  return {
    base: blended(moment, before.base, giant.base),
    yaw: before.yaw + wrapAngle(giant.yaw - before.yaw) * moment.blend,
    tilt: mix(before.tilt, giant.tilt, moment.blend),
  };
}
