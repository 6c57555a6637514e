// Fields as arena data: volumes in which gravity, damping and wind differ from the world's.

import { fromYaw, rotate } from '../math/quat';
import { type ReadonlyVec3, type Vec3, copy, isWithin, subtract } from '../math/vec3';

/** How a field's value joins those of the fields of higher priority, as in Godot's Area. */
export type OverrideMode = 'disabled' | 'combine' | 'combineReplace' | 'replace' | 'replaceCombine';

/** `prop` takes in rocks and loose wall blocks, and `toy` every body that has no other layer. */
export type FieldLayer = 'golem' | 'bot' | 'prop' | 'orb' | 'shard' | 'toy';

export type Volume = { type: 'box'; halfSize: Vec3 } | { type: 'sphere'; radius: number };

export type FieldGravity = { mode: OverrideMode } & (
  | { type: 'directional'; acceleration: Vec3 }
  /**
   * Towards a point at `offset` from the centre, or away from it if `strength` is below 0. Past
   * `falloffDistance` it weakens with the square of the distance; without one it does not.
   */
  | { type: 'point'; offset: Vec3; strength: number; falloffDistance?: number }
);

/** The rate is per second. */
interface FieldDamping {
  mode: OverrideMode;
  rate: number;
}

/** What a field does. Its vectors turn with the field's yaw. */
export interface FieldEffect {
  gravity?: FieldGravity;
  linearDamping?: FieldDamping;
  angularDamping?: FieldDamping;
  /** Drags a body towards the air's velocity, at a rate per second. Winds always add up. */
  wind?: { velocity: Vec3; rate: number };
}

/** These take their numbers and their rhythm from the tuning. */
export type FieldPreset = 'updraft' | 'pool' | 'well';

export interface FieldPlacement {
  kind: 'field';
  /** The centre of the volume. */
  position: Vec3;
  yaw: number;
  volume: Volume;
  effect: FieldPreset | FieldEffect;
  /** The highest goes first. Of two that are equal, the one placed earlier does. */
  priority: number;
  layers: readonly FieldLayer[];
}

export const ALL_LAYERS: readonly FieldLayer[] = ['golem', 'bot', 'prop', 'orb', 'shard', 'toy'];

type PlacedVolume = Pick<FieldPlacement, 'position' | 'yaw' | 'volume'>;

export function fieldContains(field: PlacedVolume, point: ReadonlyVec3): boolean {
  return containmentTest(field)(point);
}

/** For many points: a box's turn is worked out once. */
export function containmentTest(field: PlacedVolume): (point: ReadonlyVec3) => boolean {
  const { yaw, volume } = field;
  // One plain `{ x, y, z }` from a file would make `isWithin` allocate for all of its callers.
  const position = copy(field.position);
  if (volume.type === 'sphere') return (point) => isWithin(point, position, volume.radius);
  const { x, y, z } = volume.halfSize;
  const turn = fromYaw(-yaw);
  return (point) => {
    const local = rotate(turn, subtract(point, position));
    return Math.abs(local.x) <= x && Math.abs(local.y) <= y && Math.abs(local.z) <= z;
  };
}

/** Seen from above, no part of the volume is further than this from its centre. */
export function reachOf(volume: FieldPlacement['volume']): number {
  return volume.type === 'sphere' ? volume.radius : volume.halfSize.x + volume.halfSize.z;
}
