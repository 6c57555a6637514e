// Where the shards of an orbit are. They have no body, so this is the picture's own choice.

import type { OrbitingShard } from '../../game/view/world-view';
import { clamp, mix, smoothstep } from '../../math/scalar';
import { TURN } from '../../math/trig';
import { type ReadonlyVec3, type Vec3, distance, lerp, set, vec3 } from '../../math/vec3';

export const ORBIT_RADIUS = 1.4;
/** A circling shard is shrunk to fit a ball of this radius. */
export const ORBITER_RADIUS = 0.32;
export const RISE_SECONDS = 0.55;
/** Nothing of an orbit is nearer to the camera than this, in metres. */
export const CAMERA_CLEARANCE = 2;
/** Nor is it nearer to the crosshair than this angle. */
export const CROSSHAIR_CLEARANCE = 0.07;

const RADIANS_PER_SECOND = 1.5;
const RISE_HEIGHT = 0.7;

export interface LineOfSight {
  eye: ReadonlyVec3;
  /** Of length 1. */
  direction: ReadonlyVec3;
}

export interface Orbit {
  /** The golem's centre. */
  center: ReadonlyVec3;
  /** How many shards fill it. They follow each other, so a full orbit is a closed ring. */
  size: number;
  seconds: number;
  /** From 0 for a loose swarm to 1 for the even ring of armour. */
  armour: number;
}

export interface OrbitPlace {
  position: Vec3;
  /** Of the ball that the shard must fit. At 0 it is not drawn. */
  radius: number;
  /** The yaw at which +z points away from the golem. */
  yaw: number;
  /** From 0 where it lay to 1 in the ring. */
  risen: number;
}

export function orbitPlace(): OrbitPlace {
  return { position: vec3(), radius: 0, yaw: 0, risen: 0 };
}

/** The radius of the largest ball there that leaves the camera and the crosshair clear. */
export function roomAt(point: ReadonlyVec3, { eye, direction }: LineOfSight): number {
  const range = distance(point, eye);
  const ahead =
    (point.x - eye.x) * direction.x +
    (point.y - eye.y) * direction.y +
    (point.z - eye.z) * direction.z;
  const aside = Math.sqrt(Math.max(range * range - ahead * ahead, 0));
  const toCone = aside * Math.cos(CROSSHAIR_CLEARANCE) - ahead * Math.sin(CROSSHAIR_CLEARANCE);
  return Math.max(Math.min(toCone, range - CAMERA_CLEARANCE), 0);
}

/**
 * A shard that would be in the way shrinks until it has passed: to swerve round the line of sight,
 * it would have to jump from one side to the other.
 */
export function placeInOrbit(
  { center, size, seconds, armour }: Orbit,
  slot: number,
  shard: Pick<OrbitingShard, 'from'> & { age: number; radius: number },
  sight: LineOfSight,
  out: OrbitPlace,
): OrbitPlace {
  const { position } = out;
  const yaw = seconds * RADIANS_PER_SECOND - (slot * TURN) / Math.max(size, 1);
  const bob = Math.sin(seconds * 2.3 + slot * 2.4) * 0.16 * (1 - armour);
  const [x, z] = [Math.sin(yaw) * ORBIT_RADIUS, Math.cos(yaw) * ORBIT_RADIUS];
  const risen = smoothstep(0, RISE_SECONDS, shard.age);
  lerp(shard.from, set(position, center.x + x, center.y + bob, center.z + z), risen, position);
  position.y += 4 * risen * (1 - risen) * RISE_HEIGHT;

  // Early, or the twelve of a refill would hide the golem.
  const shrunk = smoothstep(0, RISE_SECONDS / 3, shard.age);
  const wanted = mix(shard.radius, Math.min(shard.radius, ORBITER_RADIUS), shrunk);
  out.radius = clamp(roomAt(position, sight), 0, wanted);
  out.yaw = yaw;
  out.risen = risen;
  return out;
}
