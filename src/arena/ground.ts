import { mapValues } from '../math/records';
import { type ReadonlyVec3, UP, ZERO, normalize, vec3 } from '../math/vec3';
import type { Arena } from './arena';
import { cellAt, cellCenter, tileUnder } from './grid';
import { RAMP, rampAt } from './ramps';
import { type SurfaceKind, TILES } from './tiles';

/** The floor or the ramp under a point. Walls, fences and posts stand on it. */
export interface Ground {
  height: number;
  normal: ReadonlyVec3;
  /** The way up, as long as the metres gained per metre. On the level it is zero. */
  slope: ReadonlyVec3;
  surface: SurfaceKind;
  /** It is level floor, with no ramp, wall or fence on it. */
  isBare: boolean;
}

/** Made once, since every body asks in every tick. */
const LEVEL = mapValues(TILES, ({ surface, collision }): Ground => ({
  height: 0,
  normal: UP,
  slope: ZERO,
  surface,
  isBare: collision === 'floor',
}));

/** Null over the void. */
export function groundAt(arena: Arena, point: ReadonlyVec3): Readonly<Ground> | null {
  const tile = tileUnder(arena, point);
  if (tile === 'void') return null;
  return tile === 'ramp' ? rampGroundAt(arena, point) : LEVEL[tile];
}

function rampGroundAt(arena: Arena, point: ReadonlyVec3): Ground {
  const cell = cellAt(arena, point);
  const ramp = rampAt(arena, cell);
  if (!ramp || ramp.step === RAMP.steps) return { ...LEVEL.ramp, height: RAMP.steps * RAMP.rise };

  const { uphill, step } = ramp;
  const center = cellCenter(arena, cell.column, cell.row);
  const along = (point.x - center.x) * uphill.x + (point.z - center.z) * uphill.z;
  const slope = vec3(uphill.x * RAMP.rise, 0, uphill.z * RAMP.rise);
  const normal = normalize(vec3(-slope.x, 1, -slope.z));
  return { ...LEVEL.ramp, height: (step + 0.5 + along) * RAMP.rise, normal, slope };
}
