import RAPIER from '@dimforge/rapier3d-compat';
import type { ReadonlyQuat } from '../math/quat';
import { TURN, cos, sin } from '../math/trig';
import { copy, type ReadonlyVec3, set, type Vec3, vec3 } from '../math/vec3';

/** A capsule stands upright, and `halfHeight` reaches from the centre to the top. */
export type Shape =
  | { type: 'ball'; radius: number }
  | { type: 'box'; halfSize: ReadonlyVec3 }
  | { type: 'hull'; corners: readonly ReadonlyVec3[] }
  | { type: 'capsule'; radius: number; halfHeight: number };

/** A shape that moves in a straight line. */
export interface Sweep {
  shape: Shape;
  from: ReadonlyVec3;
  travel: ReadonlyVec3;
  rotation?: ReadonlyQuat;
}

export function ball(radius: number): Shape {
  return { type: 'ball', radius };
}

export function box(halfSize: ReadonlyVec3): Shape {
  return { type: 'box', halfSize };
}

/** The corners must not lie in one plane. */
export function hull(corners: readonly ReadonlyVec3[]): Shape {
  return { type: 'hull', corners };
}

const PRISM_SIDES = 12;

/** Stands in for an upright cylinder, into which a small body can sink. */
export function prism(radius: number, halfHeight: number): Shape {
  const angles = Array.from({ length: PRISM_SIDES }, (_, side) => (TURN * side) / PRISM_SIDES);
  return hull(
    [-halfHeight, halfHeight].flatMap((y) =>
      angles.map((angle) => vec3(radius * sin(angle), y, radius * cos(angle))),
    ),
  );
}

/** Of the box about its origin that holds it. */
export function halfSizeOf(shape: Shape): Vec3 {
  switch (shape.type) {
    case 'ball':
      return vec3(shape.radius, shape.radius, shape.radius);
    case 'box':
      return copy(shape.halfSize);
    case 'hull':
      return shape.corners.reduce<Vec3>(
        (most, { x, y, z }) =>
          set(
            most,
            Math.max(most.x, Math.abs(x)),
            Math.max(most.y, Math.abs(y)),
            Math.max(most.z, Math.abs(z)),
          ),
        vec3(),
      );
    case 'capsule':
      return vec3(shape.radius, shape.halfHeight, shape.radius);
  }
}

export function toRapierShape(shape: Shape): RAPIER.Shape {
  switch (shape.type) {
    case 'ball':
      return new RAPIER.Ball(shape.radius);
    case 'box':
      return new RAPIER.Cuboid(shape.halfSize.x, shape.halfSize.y, shape.halfSize.z);
    case 'hull':
      return new RAPIER.ConvexPolyhedron(
        new Float32Array(shape.corners.flatMap(({ x, y, z }) => [x, y, z])),
      );
    case 'capsule':
      return new RAPIER.Capsule(shape.halfHeight - shape.radius, shape.radius);
  }
}
