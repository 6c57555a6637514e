import { cos, sin } from './trig';
import { type ReadonlyVec3, UP, type Vec3, set, vec3 } from './vec3';

export interface Quat {
  x: number;
  y: number;
  z: number;
  w: number;
}

export type ReadonlyQuat = Readonly<Quat>;

/** A class for the same reason as a vector is one. */
class Quaternion implements Quat {
  declare x: number;
  declare y: number;
  declare z: number;
  declare w: number;

  constructor(x: number, y: number, z: number, w: number) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }
}

export const NO_ROTATION: ReadonlyQuat = Object.freeze(quat());

export function quat(x = 0, y = 0, z = 0, w = 1): Quat {
  return new Quaternion(x, y, z, w);
}

function setQuat(out: Quat, x: number, y: number, z: number, w: number): Quat {
  out.x = x;
  out.y = y;
  out.z = z;
  out.w = w;
  return out;
}

export function copyQuat(q: ReadonlyQuat, out = quat()): Quat {
  return setQuat(out, q.x, q.y, q.z, q.w);
}

export function fromAxisAngle(unitAxis: ReadonlyVec3, radians: number, out = quat()): Quat {
  const s = sin(radians / 2);
  return setQuat(out, unitAxis.x * s, unitAxis.y * s, unitAxis.z * s, cos(radians / 2));
}

export function fromYaw(yaw: number, out = quat()): Quat {
  return fromAxisAngle(UP, yaw, out);
}

/** Rolls about z, then pitches about x, then yaws about y. */
export function fromYawPitchRoll(yaw: number, pitch: number, roll = 0, out = quat()): Quat {
  const sy = sin(yaw / 2);
  const cy = cos(yaw / 2);
  const sp = sin(pitch / 2);
  const cp = cos(pitch / 2);
  const sr = sin(roll / 2);
  const cr = cos(roll / 2);
  return setQuat(
    out,
    cy * sp * cr + sy * cp * sr,
    sy * cp * cr - cy * sp * sr,
    cy * cp * sr - sy * sp * cr,
    cy * cp * cr + sy * sp * sr,
  );
}

/** The rotation `inner` followed by `outer`. */
export function compose(outer: ReadonlyQuat, inner: ReadonlyQuat, out = quat()): Quat {
  return setQuat(
    out,
    outer.w * inner.x + outer.x * inner.w + outer.y * inner.z - outer.z * inner.y,
    outer.w * inner.y - outer.x * inner.z + outer.y * inner.w + outer.z * inner.x,
    outer.w * inner.z + outer.x * inner.y - outer.y * inner.x + outer.z * inner.w,
    outer.w * inner.w - outer.x * inner.x - outer.y * inner.y - outer.z * inner.z,
  );
}

export function invert(q: ReadonlyQuat, out = quat()): Quat {
  return setQuat(out, -q.x, -q.y, -q.z, q.w);
}

export function rotate(q: ReadonlyQuat, v: ReadonlyVec3, out = vec3()): Vec3 {
  const tx = 2 * (q.y * v.z - q.z * v.y);
  const ty = 2 * (q.z * v.x - q.x * v.z);
  const tz = 2 * (q.x * v.y - q.y * v.x);
  return set(
    out,
    v.x + q.w * tx + q.y * tz - q.z * ty,
    v.y + q.w * ty + q.z * tx - q.x * tz,
    v.z + q.w * tz + q.x * ty - q.y * tx,
  );
}

/** A normalised linear blend along the shorter arc. */
export function blendQuat(a: ReadonlyQuat, b: ReadonlyQuat, t: number, out = quat()): Quat {
  const isShorterArc = a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w >= 0;
  const ofB = isShorterArc ? t : -t;
  const x = a.x * (1 - t) + b.x * ofB;
  const y = a.y * (1 - t) + b.y * ofB;
  const z = a.z * (1 - t) + b.z * ofB;
  const w = a.w * (1 - t) + b.w * ofB;
  const size = Math.sqrt(x * x + y * y + z * z + w * w);
  return setQuat(out, x / size, y / size, z / size, w / size);
}
