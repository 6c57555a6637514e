// Cuts a carving into shards. The skin is shared out patch by patch along ragged borders, and
// each border is closed by a face that runs in to the carving's spine. Neighbours share that
// face, so the shards fit together with no gap.

import { type Quat, fromYaw, invert, rotate } from '../../math/quat';
import { scramble } from '../../math/random';
import { clamp } from '../../math/scalar';
import { TURN } from '../../math/trig';
import { type Vec3, add, distance, lerp, subtract, vec3 } from '../../math/vec3';
import {
  type Loft,
  type Triangle,
  ballProfile,
  bevelledBox,
  centerOf,
  lathe,
  loftPoint,
  patchAt,
  quad,
  trianglesOf,
} from './loft';
import { type Carving, carvePiece } from './pieces';
import { ROCK_SPLITS, facetTriangles } from './rocks';
import { BLOCK_HALF_SIZE, BOT_RADIUS, PIECE_KINDS, type PieceKind } from './sizes';

export type Breakable = PieceKind | 'block' | 'bot';

/** A rock is not cut up like a carving: its shards are the last of its ever smaller pieces. */
export type ShardSource = Breakable | 'rock';

export interface ShardShape {
  /** The shard's pose in the whole, whose origin is a figure's base or else its centre. */
  center: Vec3;
  rotation: Quat;
  /** Its box collider. */
  halfSize: Vec3;
  /** Its closed surface, in its own frame. */
  triangles: Triangle[];
}

export const BREAKABLES = [...PIECE_KINDS, 'block', 'bot'] as Breakable[];
export const SHARD_SOURCES: readonly ShardSource[] = [...BREAKABLES, 'rock'];

/** How many wedges each layer is cut into, from the bottom up. */
const WEDGES: Record<Breakable, number[]> = {
  pawn: [4, 3, 2],
  rook: [4, 3, 3, 3],
  knight: [4, 3, 2, 2, 1],
  bishop: [4, 3, 2, 2],
  queen: [4, 3, 2, 2, 3],
  king: [4, 3, 2, 2, 3],
  block: [4],
  bot: [4, 4],
};

const SIDES = 12;
/** A wedge fills only part of its bounds; a smaller box lets it rest on the floor, not above it. */
const COLLIDER_FILL = 0.74;
export const MIN_HALF_SIZE = 0.07;

export function wholeOf(source: Breakable): Carving {
  if (source === 'block') return { body: bevelledBox(BLOCK_HALF_SIZE, 0.05, 3), details: [] };
  if (source === 'bot') return { body: lathe(ballProfile(BOT_RADIUS, 0, 8), SIDES), details: [] };
  return carvePiece(source, SIDES);
}

interface Wedge {
  yaw: number;
  triangles: Triangle[];
}

/** -1, 0 or 1. */
function raggedness(key: number): number {
  return (scramble(key) % 3) - 1;
}

/** The ring at which each layer above the first begins, evenly spaced along the spine. */
function layerStarts(spine: Vec3[], layers: number): number[] {
  let travelled = 0;
  const along = spine.map(
    (point, ring) => (travelled += distance(point, spine[ring - 1] ?? point)),
  );
  return Array.from({ length: layers - 1 }, (_, layer) =>
    along.findIndex((length) => length >= (travelled * (layer + 0.95)) / layers),
  );
}

function cutBody(body: Loft, wedgeCounts: number[]): Wedge[] {
  const spine = body.map((ring) => centerOf(ring.points));
  const starts = layerStarts(spine, wedgeCounts.length);
  const layers = wedgeCounts.map((count, layer) =>
    Array.from({ length: count }, (_, index): Wedge => {
      const yaw = TURN * ((index + 0.5) / count - (layer * 2) / SIDES);
      return { yaw, triangles: [] };
    }),
  );

  const ownerOf = (ring: number, anySide: number) => {
    const side = (anySide + SIDES) % SIDES;
    const raggedRing = ring + clamp(raggedness(side >> 1), -1, 0);
    const layer = starts.filter((start) => raggedRing >= start - 1).length;
    const wedges = layers[layer] ?? [];
    const turned = (side + layer * 2 + raggedness(31 + Math.floor(ring / 3)) + SIDES) % SIDES;
    return wedges[Math.floor((turned * wedges.length) / SIDES)];
  };

  for (let ring = 0; ring < body.length - 1; ring++) {
    for (let side = 0; side < SIDES; side++) {
      const owner = ownerOf(ring, side);
      owner?.triangles.push(...patchAt(body, ring, side));

      // Each edge of the patch, anticlockwise: its two ends, then the patch across it.
      const edges = [
        [ring, side, ring, side + 1, ring - 1, side],
        [ring, side + 1, ring + 1, side + 1, ring, side + 1],
        [ring + 1, side + 1, ring + 1, side, ring + 1, side],
        [ring + 1, side, ring, side, ring, side - 1],
      ] as const;
      for (const [fromRing, fromSide, toRing, toSide, otherRing, otherSide] of edges) {
        if (ownerOf(otherRing, otherSide) === owner) continue;
        const from = loftPoint(body, fromRing, fromSide);
        const to = loftPoint(body, toRing, toSide);
        owner?.triangles.push(...cutFace(from, to, spine[fromRing] ?? from, spine[toRing] ?? to));
      }
    }
  }
  return layers.flat();
}

/** Both neighbours split the face along the same diagonal, so that they fit exactly. */
function cutFace(from: Vec3, to: Vec3, fromSpine: Vec3, toSpine: Vec3): Triangle[] {
  const isRising = (from.y - to.y || from.x - to.x || from.z - to.z) < 0;
  return quad(isRising ? [to, from, fromSpine, toSpine] : [from, fromSpine, toSpine, to], 'cut');
}

function cornersOf(triangles: Triangle[]): Vec3[] {
  return triangles.flatMap((triangle) => triangle.corners);
}

function toShape({ yaw, triangles }: Wedge): ShardShape {
  const rotation = fromYaw(yaw);
  const toLocal = invert(rotation);
  const points = cornersOf(triangles).map((point) => rotate(toLocal, point));
  const bound = (extreme: (...values: number[]) => number) =>
    vec3(
      extreme(...points.map((point) => point.x)),
      extreme(...points.map((point) => point.y)),
      extreme(...points.map((point) => point.z)),
    );
  const high = bound(Math.max);
  const middle = lerp(bound(Math.min), high, 0.5);
  const half = (reach: number) => Math.max(MIN_HALF_SIZE, reach * COLLIDER_FILL);
  const reach = subtract(high, middle);
  const local = (point: Vec3) => subtract(rotate(toLocal, point), middle);

  return {
    center: rotate(rotation, middle),
    rotation,
    halfSize: vec3(half(reach.x), half(reach.y), half(reach.z)),
    triangles: triangles.map(({ corners: [a, b, c], face }) => ({
      corners: [local(a), local(b), local(c)],
      face,
    })),
  };
}

function cut(source: Breakable): ShardShape[] {
  const { body, details } = wholeOf(source);
  const wedges = cutBody(body, WEDGES[source]);
  const skins = wedges.map((wedge) => cornersOf(wedge.triangles.filter((t) => t.face !== 'cut')));

  for (const detail of details) {
    const triangles = trianglesOf(detail);
    const center = centerOf(cornersOf(triangles));
    const gaps = skins.map((skin) => Math.min(...skin.map((point) => distance(point, center))));
    wedges[gaps.indexOf(Math.min(...gaps))]?.triangles.push(...triangles);
  }
  return wedges.map(toShape);
}

const cutOnce = new Map<Breakable, ShardShape[]>();

export function shardShapes(source: Breakable): readonly ShardShape[] {
  const shapes = cutOnce.get(source) ?? cut(source);
  cutOnce.set(source, shapes);
  return shapes;
}

/** What is drawn of a shard. */
export type ShardSkin = Omit<ShardShape, 'halfSize'>;

export function shardSkins(source: ShardSource): readonly ShardSkin[] {
  if (source !== 'rock') return shardShapes(source);
  const { shape, places } = ROCK_SPLITS.smallRock;
  const triangles = shape.facets.flatMap((facet) => facetTriangles(facet, 0));
  return places.map((place) => ({ ...place, triangles }));
}

/** Where a point of a shard lay in the whole. */
export function pointInWhole(shape: ShardSkin, point: Vec3): Vec3 {
  return add(shape.center, rotate(shape.rotation, point));
}
