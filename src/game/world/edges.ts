import { hasFloorBetween } from '../../arena/navigation/obstacles';
import {
  type ReadonlyVec3,
  ZERO,
  addScaled,
  flatLength,
  normalize,
  scale,
  set,
  vec3,
} from '../../math/vec3';
import type { Game } from '../core/context';
import type { Motion } from '../view/world-view';
import { surfaceAt } from './surfaces';

/** The floor that a walker keeps between itself and the edge, in metres. */
const MARGIN = 0.6;
/** It brakes this much sooner than it must. */
const CAUTION = 1.3;

/** Reused, since every walker asks in every tick. */
const [level, stop, ahead] = [vec3(), vec3(), vec3()];

/**
 * The part of a heading that keeps a walker on the floor: it slides along an edge, and brakes
 * in time. `braking` is in m/s², on a floor with full grip.
 */
export function keepOffEdges(
  game: Game,
  { position, velocity }: Motion,
  heading: ReadonlyVec3,
  braking: number,
): ReadonlyVec3 {
  set(level, velocity.x, 0, velocity.z);
  const stopSeconds = flatLength(level) / (braking * surfaceAt(game, position).grip);
  addScaled(position, level, (CAUTION * stopSeconds) / 2, stop);
  if (!hasFloorBetween(game.arena, position, stop)) return scale(normalize(level), -1);
  if (hasFloorAhead(game, stop, heading)) return heading;

  const slides = [vec3(heading.x, 0, 0), vec3(0, 0, heading.z)];
  if (Math.abs(heading.z) > Math.abs(heading.x)) slides.reverse();
  return slides.find((slide) => hasFloorAhead(game, stop, slide)) ?? ZERO;
}

function hasFloorAhead({ arena }: Game, from: ReadonlyVec3, way: ReadonlyVec3): boolean {
  return hasFloorBetween(arena, from, addScaled(from, normalize(way, ahead), MARGIN, ahead));
}
