// The six chess pieces, each standing on the origin.

import { fromYaw, fromYawPitchRoll } from '../../math/quat';
import { TURN, cos, sin } from '../../math/trig';
import { vec3 } from '../../math/vec3';
import { horseDetails, horseHead } from './knight';
import {
  type Loft,
  type ProfilePoint,
  allTrim,
  ballProfile,
  bevelledBox,
  lathe,
  placed,
  reshaped,
} from './loft';
import type { PieceKind } from './sizes';

export interface Carving {
  /** One closed loft, which is what shards are cut from. */
  body: Loft;
  /** Small closed parts that stay whole. */
  details: Loft[];
}

function foot(radius: number): ProfilePoint[] {
  return [
    [0, 0],
    [radius, 0],
    [radius, 0.12],
    [radius * 0.9, 0.16, 'trim'],
    [radius * 0.9, 0.21],
    [radius * 0.95, 0.25],
    [radius * 0.9, 0.32],
    [radius * 0.76, 0.39],
  ];
}

/** Narrows quickly and then slowly, from the top of the foot up to `top`. */
function stem(footRadius: number, neckRadius: number, top: number): ProfilePoint[] {
  return [0, 0.15, 0.38, 0.68, 1].map((rise) => [
    neckRadius + (footRadius - neckRadius) * (1 - rise) * (1 - rise),
    0.45 + (top - 0.45) * rise,
  ]);
}

function collar(radius: number, y: number): ProfilePoint[] {
  return [
    [radius * 0.92, y + 0.03, 'trim'],
    [radius, y + 0.07, 'trim'],
    [radius * 0.92, y + 0.11],
    [radius * 0.58, y + 0.15],
  ];
}

function around(count: number, radius: number, y: number, part: Loft): Loft[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = (TURN * index) / count;
    return placed(part, vec3(radius * sin(angle), y, radius * cos(angle)), fromYaw(angle));
  });
}

function goldBall(radius: number, y: number, sides = 8): Loft {
  return allTrim(lathe(ballProfile(radius, y, sides / 2), sides));
}

function pawn(sides: number): Carving {
  const profile = [
    ...foot(0.56),
    ...stem(0.4, 0.2, 0.98),
    ...collar(0.35, 0.98),
    ...ballProfile(0.31, 1.39, 7, 0.65),
  ];
  return { body: lathe(profile, sides), details: [] };
}

function rook(sides: number): Carving {
  const profile: ProfilePoint[] = [
    ...foot(0.66),
    ...stem(0.48, 0.35, 1.32),
    [0.42, 1.36, 'trim'],
    [0.43, 1.43],
    [0.52, 1.52],
    [0.53, 1.76],
    [0.35, 1.76],
    [0.33, 1.66],
    [0, 1.66],
  ];
  const merlon = reshaped(bevelledBox(vec3(0.15, 0.14, 0.09), 0.025), ({ x, y, z }) =>
    vec3(x * (1 + 2 * z), y, z - 1.1 * x * x),
  );
  return { body: lathe(profile, sides), details: around(6, 0.44, 1.86, merlon) };
}

function knight(sides: number): Carving {
  const base = lathe([...foot(0.64), [0.47, 0.4, 'trim'], [0.46, 0.47]], sides);
  return { body: [...base, ...horseHead(sides)], details: horseDetails() };
}

function bishop(sides: number): Carving {
  const profile: ProfilePoint[] = [
    ...foot(0.6),
    ...stem(0.43, 0.18, 1.36),
    ...collar(0.37, 1.36),
    [0.2, 1.57],
    [0.29, 1.66],
    [0.33, 1.8],
    [0.3, 1.96],
    [0.21, 2.12],
    [0.09, 2.26],
    [0, 2.3],
  ];
  // The mitre's slanted slit is an inlay that stands just proud of the head.
  const slit = allTrim(lathe(ballProfile(1, 0, 4), 12));
  const flatSlit = reshaped(slit, ({ x, y, z }) => vec3(x * 0.27, y * 0.06, z * 0.31));
  return {
    body: lathe(profile, sides),
    details: [
      goldBall(0.095, 2.355),
      placed(flatSlit, vec3(0.08, 1.98, 0), fromYawPitchRoll(0, 0, 0.8)),
    ],
  };
}

function queen(sides: number): Carving {
  const profile: ProfilePoint[] = [
    ...foot(0.68),
    ...stem(0.49, 0.19, 1.66),
    ...collar(0.42, 1.66),
    [0.22, 1.95],
    [0.27, 2.14],
    [0.4, 2.38],
    [0.3, 2.37],
    [0.23, 2.49],
    [0.1, 2.58],
    [0, 2.6],
  ];
  const tine = lathe(
    [
      [0, -0.08],
      [0.11, -0.08],
      [0, 0.24],
    ],
    4,
  );
  const leaning = (part: Loft) => placed(part, vec3(), fromYawPitchRoll(0, 0.5));
  return {
    body: lathe(profile, sides),
    details: [
      goldBall(0.11, 2.69),
      ...around(8, 0.31, 2.36, leaning(tine)),
      ...around(8, 0.31, 2.36, leaning(goldBall(0.055, 0.22, 6))),
    ],
  };
}

function king(sides: number): Carving {
  const profile: ProfilePoint[] = [
    ...foot(0.7),
    ...stem(0.5, 0.21, 1.74),
    ...collar(0.44, 1.74),
    [0.24, 2],
    [0.29, 2.2],
    [0.38, 2.38, 'trim'],
    [0.38, 2.45],
    [0.24, 2.52],
    [0.11, 2.58],
    [0, 2.59],
  ];
  const bar = (x: number, y: number, z: number) => allTrim(bevelledBox(vec3(x, y, z), 0.025));
  return {
    body: lathe(profile, sides),
    details: [
      placed(bar(0.07, 0.27, 0.065), vec3(0, 2.83, 0)),
      placed(bar(0.22, 0.07, 0.06), vec3(0, 2.88, 0)),
    ],
  };
}

const CARVERS = { pawn, rook, knight, bishop, queen, king };

export function carvePiece(piece: PieceKind, sides: number): Carving {
  return CARVERS[piece](sides);
}
