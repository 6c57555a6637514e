// Turns lofts into the geometry that shaders/solid/model.vert.glsl reads.

import { type Loft, type Triangle, trianglesOf } from '../../arena/shapes/loft';
import { UP, type Vec3 } from '../../math/vec3';
import type { Geometry } from '../gpu/geometry';
import { PALETTE, type Rgb } from '../palette';
import { VectorNumbers, cornerNormals } from './normals';

const GRAINS = ['none', 'stone', 'wood', 'leaf'] as const;
export const USUAL_ROUGHNESS = 0.7;

export interface Finish {
  color: Rgb;
  roughness?: number;
  metal?: number;
  /** The light that it gives off, in multiples of its colour. */
  glow?: number;
  grain?: (typeof GRAINS)[number];
  /** Edges that bend by less than this many degrees are shaded round. */
  smoothUnder?: number;
}

/** Lofts, which can be simplified, or else plain triangles. */
export interface Part {
  lofts?: Loft[];
  triangles?: Triangle[];
  /** Gives fewer of those plain triangles, for a view that cannot see an error of this size. */
  simplify?: (error: number) => Triangle[];
  finish: Finish;
  /** For the triangles that are trim. */
  trim?: Finish;
  /** The joint that it follows. */
  group?: number;
  /** Replaces the normals, as for leaves that shade like the crown they are part of. */
  normalAt?: (point: Vec3) => Vec3;
}

/** As shaders number it. */
export function grainNumber({ grain = 'none' }: Finish): number {
  return GRAINS.indexOf(grain);
}

export function part(lofts: Loft | Loft[], finish: Finish, trim?: Finish): Part {
  const list = Array.isArray(lofts[0]) ? (lofts as Loft[]) : [lofts as Loft];
  return { lofts: list, finish, trim };
}

/** Numbers the groups in order. */
export function grouped(groups: Part[][]): Part[] {
  return groups.flatMap((parts, group) => parts.map((each) => ({ ...each, group })));
}

function trianglesIn({ triangles, lofts = [] }: Part): Triangle[] {
  return triangles ?? lofts.flatMap(trianglesOf);
}

/** Visits the three corners of each triangle in turn. */
export function forEachCorner(
  each: Part,
  visit: (point: Vec3, normal: Vec3, finish: Finish) => void,
): void {
  const { finish, trim = finish, normalAt } = each;
  const triangles = trianglesIn(each);
  const normals = cornerNormals(triangles, finish.smoothUnder ?? 0);
  triangles.forEach(({ corners, face }, triangle) => {
    corners.forEach((point, corner) => {
      const normal = normalAt?.(point) ?? normals[triangle]?.[corner] ?? UP;
      visit(point, normal, face === 'trim' ? trim : finish);
    });
  });
}

/** The inputs `paint` and `finish` of a vertex. */
export function paintOf({ color, glow = 0 }: Finish): number[] {
  return [...color, glow];
}

export function finishOf(finish: Finish, group = 0): number[] {
  return [finish.roughness ?? USUAL_ROUGHNESS, finish.metal ?? 0, grainNumber(finish), group];
}

export function modelGeometry(parts: Part[]): Geometry {
  const vertices = { position: [] as number[], normal: [] as number[] };
  const surfaces = { paint: [] as number[], finish: [] as number[] };
  const indices: number[] = [];

  for (const each of parts) {
    const vectors = new VectorNumbers();
    const shared = new Map<number, number>();
    // A part has no more vectors than this: a point and a normal at each corner.
    const triangles = trianglesIn(each);
    const mostVectors = triangles.length * 6;
    forEachCorner({ ...each, triangles }, (point, normal, finish) => {
      const pair = vectors.numberOf(point) * mostVectors + vectors.numberOf(normal);
      const key = pair * 2 + Number(finish === each.trim);
      if (!shared.has(key)) {
        shared.set(key, vertices.position.length / 3);
        vertices.position.push(point.x, point.y, point.z);
        vertices.normal.push(normal.x, normal.y, normal.z);
        surfaces.paint.push(...paintOf(finish));
        surfaces.finish.push(...finishOf(finish, each.group));
      }
      indices.push(shared.get(key) ?? 0);
    });
  }

  return {
    attributes: {
      position: { size: 3, values: vertices.position },
      normal: { size: 3, values: vertices.normal },
      paint: { size: 4, values: surfaces.paint },
      finish: { size: 4, values: surfaces.finish },
    },
    indices,
  };
}

/** For a shader that takes only the shape, and colours it itself. */
export function shapeGeometry(lofts: Loft | Loft[], smoothUnder = 0): Geometry {
  return modelGeometry([part(lofts, { color: PALETTE.white, smoothUnder })]);
}
