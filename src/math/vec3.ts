// Each function that makes a vector takes an optional `out`, so hot paths can reuse one.
// `out` may be one of the inputs.

export interface Vec3 {
  x: number;
  y: number;
  z: number;
}

export type ReadonlyVec3 = Readonly<Vec3>;

/**
 * V8 gives all `{ x, y, z }` literals one layout. Once any of them holds something else, as a
 * schema does, every write to any vector allocates a number. A class has a layout of its own.
 */
class Vector implements Vec3 {
  // Without `declare` these would start as `undefined`, with the same effect.
  declare x: number;
  declare y: number;
  declare z: number;

  constructor(x: number, y: number, z: number) {
    this.x = x;
    this.y = y;
    this.z = z;
  }
}

export const ZERO: ReadonlyVec3 = Object.freeze(vec3());
export const UP: ReadonlyVec3 = Object.freeze(vec3(0, 1, 0));
export const DOWN: ReadonlyVec3 = Object.freeze(vec3(0, -1, 0));

export function vec3(x = 0, y = 0, z = 0): Vec3 {
  return new Vector(x, y, z);
}

export function set(out: Vec3, x: number, y: number, z: number): Vec3 {
  out.x = x;
  out.y = y;
  out.z = z;
  return out;
}

export function copy(a: ReadonlyVec3, out = vec3()): Vec3 {
  return set(out, a.x, a.y, a.z);
}

export function atHeight(a: ReadonlyVec3, y: number, out = vec3()): Vec3 {
  return set(out, a.x, y, a.z);
}

export function add(a: ReadonlyVec3, b: ReadonlyVec3, out = vec3()): Vec3 {
  return set(out, a.x + b.x, a.y + b.y, a.z + b.z);
}

export function subtract(a: ReadonlyVec3, b: ReadonlyVec3, out = vec3()): Vec3 {
  return set(out, a.x - b.x, a.y - b.y, a.z - b.z);
}

export function scale(a: ReadonlyVec3, factor: number, out = vec3()): Vec3 {
  return set(out, a.x * factor, a.y * factor, a.z * factor);
}

/** a + b * factor */
export function addScaled(a: ReadonlyVec3, b: ReadonlyVec3, factor: number, out = vec3()): Vec3 {
  return set(out, a.x + b.x * factor, a.y + b.y * factor, a.z + b.z * factor);
}

export function lerp(a: ReadonlyVec3, b: ReadonlyVec3, t: number, out = vec3()): Vec3 {
  return set(out, a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t, a.z + (b.z - a.z) * t);
}

export function cross(a: ReadonlyVec3, b: ReadonlyVec3, out = vec3()): Vec3 {
  return set(out, a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

export function dot(a: ReadonlyVec3, b: ReadonlyVec3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function length(a: ReadonlyVec3): number {
  return Math.sqrt(dot(a, a));
}

/** The length seen from above. */
export function flatLength(a: ReadonlyVec3): number {
  return Math.sqrt(a.x * a.x + a.z * a.z);
}

export function distance(a: ReadonlyVec3, b: ReadonlyVec3): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return Math.sqrt(x * x + y * y + z * z);
}

/** For loops over every body: unlike `distance`, it allocates no number. */
export function isWithin(a: ReadonlyVec3, b: ReadonlyVec3, reach: number): boolean {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return x * x + y * y + z * z <= reach * reach;
}

/** The distance seen from above. */
export function flatDistance(a: ReadonlyVec3, b: ReadonlyVec3): number {
  const x = a.x - b.x;
  const z = a.z - b.z;
  return Math.sqrt(x * x + z * z);
}

/** A zero vector becomes UP and never NaN: Rapier silently disables a body given NaN. */
export function normalize(a: ReadonlyVec3, out = vec3()): Vec3 {
  const size = length(a);
  return size < 1e-9 ? copy(UP, out) : scale(a, 1 / size, out);
}

export function limitLength(a: ReadonlyVec3, max: number, out = vec3()): Vec3 {
  const size = length(a);
  return scale(a, size > max ? max / size : 1, out);
}
