// What a ray, or a shape swept along it, meets first.

import type { Game } from '../../game/game';
import { addScaled, scale, vec3 } from '../../math/vec3';
import { GROUPS, maskOf } from '../../physics/groups';
import { type ListedShape, type RayHit, firstBodyOnRay } from '../../physics/listings';
import { castShape } from '../../physics/queries';
import type { Ray } from '../../render/view';

export const PROBE_KINDS = ['ray', 'ball', 'box'] as const;
export const PROBE_REACH = 100;

export interface Probe extends Ray {
  kind: (typeof PROBE_KINDS)[number];
  /** Half of the shape's width. */
  radius: number;
  /** It starts inside a golem, and so passes through golems. */
  isFromGolem: boolean;
}

export function shapeOf({ kind, radius }: Probe): ListedShape | null {
  if (kind === 'ray') return null;
  if (kind === 'ball') return { type: 'ball', radius };
  return { type: 'box', halfSize: vec3(radius, radius, radius) };
}

/** The distance is how far the ray or the shape's centre goes. */
export function castProbe({ physics }: Game, probe: Probe): RayHit | null {
  const { origin: from, direction } = probe;
  const shape = shapeOf(probe);
  if (!shape) return firstBodyOnRay(physics, from, direction);
  const mask = maskOf(...GROUPS.filter((group) => !probe.isFromGolem || group !== 'player'));
  const hit = castShape(physics, { shape, from, travel: scale(direction, PROBE_REACH) }, mask);
  if (!hit) return null;
  return { id: hit.id, point: hit.point, normal: hit.normal, distance: hit.fraction * PROBE_REACH };
}

export function endOf({ origin, direction }: Probe, hit: RayHit | null) {
  return addScaled(origin, direction, hit?.distance ?? PROBE_REACH);
}
