// Convex solids, given as the planes that bound them.

import { type Vec3, addScaled, cross, dot, lerp, normalize, scale, vec3 } from '../../math/vec3';

/** The solid lies where `dot(normal, point) <= offset`. */
export interface Plane {
  normal: Vec3;
  offset: number;
}

/** Corners, anticlockwise seen from outside. */
export type Facet = Vec3[];

/** Further out than any corner. */
const FAR = 20;
/** No plane's normal is parallel to this. */
const ASKEW = vec3(0.53, 0.31, 0.79);

export function facetsOf(planes: readonly Plane[]): Facet[] {
  return planes
    .map((plane) => planes.filter((other) => other !== plane).reduce(clip, sheetOn(plane)))
    .filter((facet) => facet.length >= 3);
}

function sheetOn({ normal, offset }: Plane): Facet {
  const across = normalize(cross(normal, ASKEW));
  const along = cross(normal, across);
  const center = scale(normal, offset);
  return [FAR, -FAR].flatMap((reach) => [
    addScaled(center, across, reach),
    addScaled(center, along, reach),
  ]);
}

function clip(facet: Facet, { normal, offset }: Plane): Facet {
  return facet.flatMap((from, index) => {
    const to = facet[(index + 1) % facet.length] ?? from;
    const fromHeight = dot(normal, from) - offset;
    const toHeight = dot(normal, to) - offset;
    const kept = fromHeight <= 0 ? [from] : [];
    if (fromHeight * toHeight >= 0) return kept;
    return [...kept, lerp(from, to, fromHeight / (fromHeight - toHeight))];
  });
}
