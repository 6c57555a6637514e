// The few forms and finishes that the models are put together from.

import {
  type Loft,
  type ProfilePoint,
  ballProfile,
  bevelledBox,
  lathe,
  placed,
  reshaped,
  ringOf,
} from '../../arena/shapes/loft';
import { fromYawPitchRoll } from '../../math/quat';
import { type Random, between } from '../../math/random';
import { type Vec3, addScaled, cross, normalize, subtract, vec3 } from '../../math/vec3';
import { PALETTE, type Rgb, rgb } from '../palette';
import type { Finish } from './model';

export type Triple = readonly [number, number, number];

export const GOLD: Finish = { color: PALETTE.gold, roughness: 0.36, metal: 0.8, smoothUnder: 50 };
export const IRON: Finish = { color: rgb(0x39405a), roughness: 0.42, metal: 0.6 };
export const PALE_STONE: Finish = { color: rgb(0xb4b0ac), roughness: 0.75, grain: 'stone' };
export const DARK_STONE: Finish = { color: rgb(0x5b6078), roughness: 0.85, grain: 'stone' };

export function glowing(color: Rgb, glow: number): Finish {
  return { color, glow };
}

/** Moves a loft, after turning it by yaw, pitch and roll. */
export function at(loft: Loft, position: Triple, turn: Triple = [0, 0, 0]): Loft {
  return placed(loft, vec3(...position), fromYawPitchRoll(...turn));
}

export function box(halfSize: Triple, bevel = 0.02): Loft {
  return bevelledBox(vec3(...halfSize), Math.min(bevel, Math.min(...halfSize) * 0.8));
}

/** A box with no bevel, for thin or far things: far fewer triangles. */
export function bar([x, y, z]: Triple): Loft {
  const ring = (height: number, size: number) => ({
    points: [vec3(-x, 0, z), vec3(x, 0, z), vec3(x, 0, -z), vec3(-x, 0, -z)].map((corner) =>
      vec3(corner.x * size, height, corner.z * size),
    ),
    isTrim: false,
  });
  return [ring(-y, 0), ring(-y, 1), ring(y, 1), ring(y, 0)];
}

/** A heavily bevelled block whose top is `flare` times as wide as its middle. */
export function stone(halfSize: Triple, flare = 1): Loft {
  const block = box(halfSize, Math.min(...halfSize) * 0.48);
  return reshaped(block, ({ x, y, z }) => {
    const width = 1 + ((flare - 1) * y) / halfSize[1];
    return vec3(x * width, y, z * width);
  });
}

export function ball(radius: number, sides = 12): Loft {
  return lathe(ballProfile(radius, 0, Math.ceil(sides / 2)), sides);
}

/** Stands on the origin and points up. */
export function crystal(radius: number, height: number, sides = 5): Loft {
  const profile: ProfilePoint[] = [
    [0, 0],
    [radius * 0.7, 0],
    [radius, height * 0.6],
    [0, height],
  ];
  return lathe(profile, sides);
}

export function spike(radius: number, height: number, sides = 5): Loft {
  const profile: ProfilePoint[] = [
    [0, 0],
    [radius, 0],
    [0, height],
  ];
  return lathe(profile, sides);
}

/** A rough, faceted rock. */
export function rock(random: Random, [x, y, z]: Triple, sides = 7): Loft {
  return reshaped(ball(1, sides), (point) => {
    const swell = point.x === 0 && point.z === 0 ? 1 : between(random, 0.78, 1.15);
    return vec3(point.x * x * swell, point.y * y * swell, point.z * z * swell);
  });
}

/** A limb through points given as x, y, z and radius. */
export function tube(path: readonly (readonly [...Triple, number])[], sides: number): Loft {
  const centers = path.map(([x, y, z]) => vec3(x, y, z));
  let across: Vec3 = vec3(0.01, 0, 1);
  return centers.map((center, index) => {
    const along = normalize(subtract(centers[index + 1] ?? center, centers[index - 1] ?? center));
    const side = normalize(cross(along, across));
    across = cross(side, along);
    const radius = path[index]?.[3] ?? 0;
    const points = ringOf(sides, (sine, cosine) =>
      addScaled(addScaled(center, side, sine * radius), across, cosine * radius),
    );
    return { points, isTrim: false };
  });
}

/** Four bars around a square hole, in the x-y plane. */
export function hollowSquare(halfSide: number, halfThickness: number): Loft[] {
  const edge = bar([halfSide, halfThickness, halfThickness]);
  return [0, 1, 2, 3].map((quarter) =>
    at(at(edge, [halfThickness, halfSide, 0]), [0, 0, 0], [0, 0, (quarter * Math.PI) / 2]),
  );
}

/** `count` values, each made from its angle around a circle and its number. */
export function aroundCircle<T>(count: number, make: (angle: number, index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make((2 * Math.PI * index) / count, index));
}

/** `count` copies of a loft, turned evenly about the y axis. */
export function circled(count: number, loft: Loft, turn = 0): Loft[] {
  return aroundCircle(count, (angle) => at(loft, [0, 0, 0], [angle + turn, 0, 0]));
}
