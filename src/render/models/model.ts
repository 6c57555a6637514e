// Turns lofts into the geometry that shaders/solid/model.vert.glsl reads.

import { type Loft, type Triangle, trianglesOf } from '../../arena/shapes/loft';
import { type Vec3, add, cross, dot, normalize, subtract, vec3 } from '../../math/vec3';
import type { Geometry } from '../gpu/drawing';
import type { Rgb } from '../palette';

const GRAINS = ['none', 'stone', 'wood', 'leaf'] as const;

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

export interface Part {
  triangles: Triangle[];
  finish: Finish;
  /** For the triangles that are trim. */
  trim?: Finish;
  /** The joint that it follows, or the variant that it belongs to. */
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
  return { triangles: list.flatMap(trianglesOf), finish, trim };
}

/** Numbers the groups in order. */
export function grouped(groups: Part[][]): Part[] {
  return groups.flatMap((parts, group) => parts.map((each) => ({ ...each, group })));
}

function keyOf({ x, y, z }: Vec3): string {
  return `${Math.round(x * 1e4)} ${Math.round(y * 1e4)} ${Math.round(z * 1e4)}`;
}

/** A normal for each corner of each triangle. */
export function cornerNormals(triangles: Triangle[], smoothUnder: number): Vec3[][] {
  const faces = triangles.map(({ corners, corners: [a, b, c] }) => ({
    corners,
    normal: normalize(cross(subtract(b, a), subtract(c, a))),
  }));
  if (smoothUnder === 0) return faces.map(({ normal }) => [normal, normal, normal]);

  // Both triangles of a patch count as one, or the diagonals would show.
  const normalsAt = new Map<string, Vec3[]>();
  for (const { corners, normal } of faces) {
    for (const key of corners.map(keyOf)) {
      const known = normalsAt.get(key) ?? [];
      if (known.every((other) => dot(other, normal) < 0.9999))
        normalsAt.set(key, [...known, normal]);
    }
  }
  const limit = Math.cos((smoothUnder * Math.PI) / 180);
  return faces.map(({ corners, normal }) =>
    corners.map((corner) => {
      const near =
        normalsAt.get(keyOf(corner))?.filter((other) => dot(other, normal) > limit) ?? [];
      return normalize(near.reduce((sum, other) => add(sum, other), vec3()));
    }),
  );
}

export function modelGeometry(parts: Part[]): Geometry {
  const vertices = { position: [] as number[], normal: [] as number[] };
  const surfaces = { paint: [] as number[], finish: [] as number[] };
  const indices: number[] = [];

  for (const { triangles, finish, trim = finish, group = 0, normalAt } of parts) {
    const normals = cornerNormals(triangles, finish.smoothUnder ?? 0);
    const shared = new Map<string, number>();
    triangles.forEach(({ corners, face }, triangle) => {
      const own = face === 'trim' ? trim : finish;
      corners.forEach((point, corner) => {
        const normal = normalAt?.(point) ?? normals[triangle]?.[corner] ?? vec3();
        const key = `${keyOf(point)} ${keyOf(normal)} ${face}`;
        if (!shared.has(key)) {
          shared.set(key, vertices.position.length / 3);
          vertices.position.push(point.x, point.y, point.z);
          vertices.normal.push(normal.x, normal.y, normal.z);
          surfaces.paint.push(...own.color, own.glow ?? 0);
          surfaces.finish.push(own.roughness ?? 0.7, own.metal ?? 0, grainNumber(own), group);
        }
        indices.push(shared.get(key) ?? 0);
      });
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
