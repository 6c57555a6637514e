// A camera that circles a point of the sheet.

import { forwardOf, rightOf } from '../math/heading';
import { clamp } from '../math/scalar';
import {
  type ReadonlyVec3,
  type Vec3,
  add,
  addScaled,
  dot,
  normalize,
  subtract,
  vec3,
} from '../math/vec3';
import type { Ray, Viewpoint } from '../render/view';
import { type Draft, centerOf } from './draft';

const FOV_DEGREES = 40;
const HALF_FOV_TANGENT = Math.tan((FOV_DEGREES * Math.PI) / 360);
const DISTANCE = { min: 8, max: 220 };
const PITCH = { min: -1.5, max: -0.3, usual: -0.92 };
/** So that nobody gets lost in the sky. */
const MAX_RANGE = 160;

/** On a tall screen the renderer widens the view. */
function spreadAt(aspect: number): number {
  return HALF_FOV_TANGENT * Math.max(1 / aspect, 1);
}

export class OrbitCamera {
  focus = vec3();
  yaw = 0;
  pitch = PITCH.usual;
  distance = 50;

  /** Shows the whole draft. */
  frame(draft: Draft): void {
    const { columns, rows } = draft.arena;
    Object.assign(this, { focus: centerOf(draft), yaw: 0, pitch: PITCH.usual });
    this.distance = clamp(Math.max(columns * 1.35, rows * 1.9, 40), DISTANCE.min, DISTANCE.max);
    // Clear of the palette.
    this.pan(0, -0.04);
  }

  shift(span: ReadonlyVec3): void {
    const { x, z } = add(this.focus, span);
    this.focus = vec3(clamp(x, -MAX_RANGE, MAX_RANGE), 0, clamp(z, -MAX_RANGE, MAX_RANGE));
  }

  /** In shares of the camera's distance, so that it feels alike at any zoom. */
  pan(right: number, forward: number): void {
    const sideways = addScaled(vec3(), rightOf(this.yaw), right * this.distance);
    this.shift(addScaled(sideways, forwardOf(this.yaw), forward * this.distance));
  }

  orbit(yaw: number, pitch: number): void {
    this.yaw += yaw;
    this.pitch = clamp(this.pitch + pitch, PITCH.min, PITCH.max);
  }

  /** The point `about` stays where it is on screen. */
  zoom(factor: number, about: ReadonlyVec3 = this.focus): void {
    const distance = clamp(this.distance * factor, DISTANCE.min, DISTANCE.max);
    this.shift(addScaled(vec3(), subtract(about, this.focus), 1 - distance / this.distance));
    this.distance = distance;
  }

  /** x and y run from -1 to 1. It needs no drawn frame, so input never waits for one. */
  rayThrough(x: number, y: number, aspect: number): Ray {
    const spread = spreadAt(aspect);
    const ahead = addScaled(forwardOf(this.yaw, this.pitch), this.up(), y * spread);
    const direction = addScaled(ahead, rightOf(this.yaw), x * spread * aspect);
    return { origin: this.eye(), direction: normalize(direction) };
  }

  /** The reverse of `rayThrough`, or null for a point behind the camera. */
  project(point: ReadonlyVec3, aspect: number): { x: number; y: number } | null {
    const span = subtract(point, this.eye());
    const reach = dot(span, forwardOf(this.yaw, this.pitch)) * spreadAt(aspect);
    if (reach <= 0) return null;
    return { x: dot(span, rightOf(this.yaw)) / reach / aspect, y: dot(span, this.up()) / reach };
  }

  /** For an arena whose middle lies at `center` on the sheet. */
  viewpoint(center: ReadonlyVec3): Viewpoint {
    const eye = subtract(this.eye(), center);
    return { kind: 'fixed', eye, target: subtract(this.focus, center), fovDegrees: FOV_DEGREES };
  }

  private up(): Vec3 {
    return forwardOf(this.yaw, this.pitch + Math.PI / 2);
  }

  private eye(): Vec3 {
    return addScaled(this.focus, forwardOf(this.yaw, this.pitch), -this.distance);
  }
}
