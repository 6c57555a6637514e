import RAPIER from '@dimforge/rapier3d-compat';
import type { ReadonlyVec3 } from '../math/vec3';

/** Capsules and cylinders stand upright, and `halfHeight` reaches from the centre to the top. */
export type Shape =
  | { type: 'ball'; radius: number }
  | { type: 'box'; halfSize: ReadonlyVec3 }
  | { type: 'hull'; corners: readonly ReadonlyVec3[] }
  | { type: 'capsule' | 'cylinder'; radius: number; halfHeight: number };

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
    case 'cylinder':
      return new RAPIER.Cylinder(shape.halfHeight, shape.radius);
  }
}
