// The knight's horse head, which faces -z. Its outline is drawn in side view as (forward, up).

import { fromYawPitchRoll } from '../../math/quat';
import { lerp, vec3 } from '../../math/vec3';
import {
  type Loft,
  allTrim,
  ballProfile,
  bevelledBox,
  lathe,
  placed,
  reshaped,
  ringOf,
} from './loft';

/** Each row joins a point on the chest or jaw to one on the crest or brow, and has a half width. */
const SECTIONS = [
  [0.38, 0.48, -0.39, 0.48, 0.35],
  [0.47, 0.63, -0.41, 0.65, 0.33],
  [0.48, 0.82, -0.44, 0.88, 0.31],
  [0.38, 1.03, -0.48, 1.14, 0.28],
  [0.2, 1.23, -0.48, 1.42, 0.24],
  [0.08, 1.37, -0.4, 1.7, 0.21],
  [0.06, 1.42, -0.23, 1.92, 0.2],
  [0.1, 1.41, 0, 2.03, 0.225],
  [0.2, 1.35, 0.22, 2, 0.245],
  [0.34, 1.36, 0.42, 1.88, 0.22],
  [0.45, 1.39, 0.58, 1.72, 0.165],
  [0.54, 1.33, 0.74, 1.57, 0.135],
  [0.6, 1.24, 0.85, 1.47, 0.15],
  [0.69, 1.19, 0.9, 1.37, 0.14],
  [0.78, 1.22, 0.88, 1.29, 0.08],
  [0.83, 1.25, 0.83, 1.25, 0],
] as const;

/** Each lock of the mane: forward, up, and its lean backward in radians. */
const MANE = [
  [-0.43, 0.78, 1.85],
  [-0.47, 0.98, 1.85],
  [-0.49, 1.18, 1.8],
  [-0.49, 1.38, 1.65],
  [-0.45, 1.57, 1.45],
  [-0.38, 1.75, 1.2],
  [-0.27, 1.89, 0.9],
  [-0.12, 1.99, 0.55],
] as const;

export function horseHead(sides: number): Loft {
  return SECTIONS.map(([throatForward, throatY, crestForward, crestY, halfWidth]) => {
    const throat = vec3(0, throatY, -throatForward);
    const crest = vec3(0, crestY, -crestForward);
    const points = ringOf(sides, (sine, cosine) => ({
      ...lerp(throat, crest, (cosine + 1) / 2),
      // Fuller than an ellipse, for flat cheeks.
      x: halfWidth * sine * (1.25 - 0.25 * sine * sine),
    }));
    return { points, isTrim: false };
  });
}

export function horseDetails(): Loft[] {
  const earOutline = lathe(
    [
      [0, -0.03],
      [0.06, 0],
      [0.085, 0.12],
      [0.05, 0.24],
      [0, 0.34],
    ],
    6,
  );
  const ear = reshaped(earOutline, (point) => ({ ...point, x: point.x * 0.7 }));
  const bead = (radius: number) => allTrim(lathe(ballProfile(radius, 0, 3), 6));
  const lock = allTrim(bevelledBox(vec3(0.055, 0.14, 0.105), 0.04));

  return [
    ...[-1, 1].flatMap((side) => [
      placed(ear, vec3(side * 0.12, 1.92, -0.06), fromYawPitchRoll(0, -0.12, side * -0.22)),
      placed(bead(0.052), vec3(side * 0.195, 1.77, -0.34)),
      placed(bead(0.036), vec3(side * 0.1, 1.41, -0.82)),
    ]),
    ...MANE.map(([forward, y, lean]) =>
      placed(lock, vec3(0, y, -forward), fromYawPitchRoll(0, lean)),
    ),
  ];
}
