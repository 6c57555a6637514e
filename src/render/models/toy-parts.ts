// The moving parts of the toys. Each bears a mark in the bolt's cyan, which says "shoot here".

import { type Loft, type ProfilePoint, ballProfile, lathe } from '../../arena/shapes/loft';
import { BUMPER, CHAIN, GATE, LANTERN, RAM, WRECKING_BALL_RADIUS } from '../../arena/toys';
import type { ToyPartKind } from '../../game/view/names';
import { PALETTE, type Rgb, rgb } from '../palette';
import {
  GOLD,
  IRON,
  PALE_STONE,
  aroundCircle,
  at,
  ball,
  bar,
  box,
  circled,
  glowing,
  spike,
  tube,
} from './forms';
import { type Part, part } from './model';
import { DARK_WOOD, JADE, WOOD } from './props';

const QUARTER = Math.PI / 2;
const SIDES = [-1, 1];
const MARK = glowing(PALETTE.cyan, 2.2);
const STEEL = { ...IRON, color: rgb(0x6c7694), smoothUnder: 40 };

/** A ring that lies flat about the origin. */
function hoop(radius: number, thickness: number, sides = 16): Loft {
  const profile: ProfilePoint[] = [
    [radius, -thickness],
    [radius + thickness, 0],
    [radius, thickness],
    [radius - thickness, 0],
    [radius, -thickness],
  ];
  return lathe(profile, sides);
}

/** Faces along z. */
function target(radius: number): Loft[] {
  const rings = [hoop(radius, 0.035), ball(radius * 0.3, 6)];
  return rings.map((ring) => at(ring, [0, 0, 0], [0, QUARTER, 0]));
}

/** One body of the chain is drawn as four rings. */
function link(): Part[] {
  const pitch = CHAIN.linkLength / 4;
  const ring = at(hoop(0.125, 0.04, 6), [0, 0, 0], [0, QUARTER, 0]);
  const rings = [0, 1, 2, 3].map((index) =>
    at(ring, [0, (index - 1.5) * pitch, 0], [index * QUARTER, 0, 0]),
  );
  return [part(rings, STEEL)];
}

function wreckingBall(): Part[] {
  const radius = WRECKING_BALL_RADIUS;
  const studs = [-0.7, 0, 0.7].flatMap((tilt) =>
    aroundCircle(tilt === 0 ? 8 : 6, (angle) =>
      at(at(spike(0.12, 0.26), [0, radius - 0.06, 0]), [0, 0, 0], [angle, QUARTER + tilt, 0]),
    ),
  );
  const bands = SIDES.map((side) =>
    at(hoop(radius * 0.93, 0.03, 20), [0, side * radius * 0.35, 0]),
  );
  return [
    part(lathe(ballProfile(radius, 0, 10), 20), STEEL),
    part([...studs, at(hoop(0.2, 0.08, 10), [0, radius - 0.02, 0])], GOLD),
    part(bands, MARK),
  ];
}

function gate(): Part[] {
  const { x, y, z } = GATE.leafHalfSize;
  const columns = [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5].map((column) => (column * x) / 3);
  const boards = columns.map((across) => at(box([x / 6 - 0.008, y, z - 0.03]), [across, 0, 0]));
  const straps = SIDES.map((side) => at(bar([x, 0.08, z]), [0, side * 0.6, 0]));
  const spikes = columns.map((across) => at(spike(0.08, 0.3, 4), [across, y, 0]));
  const rivets = SIDES.flatMap((side) =>
    columns.map((across) => at(bar([0.03, 0.03, z + 0.025]), [across, side * 0.6, 0])),
  );
  const marks = SIDES.flatMap((side) => target(0.3).map((ring) => at(ring, [0.3, 0, side * z])));
  return [
    part(boards, WOOD),
    part(
      [...straps, ...SIDES.map((side) => at(bar([0.05, y, z]), [side * (x - 0.04), 0, 0]))],
      IRON,
    ),
    part([...spikes, ...rivets], GOLD),
    part(marks, MARK),
  ];
}

/** A banded trunk on wheels, with the head of a ram. */
function ram(): Part[] {
  const { x, z } = RAM.halfSize;
  const lying = (loft: Loft, along = 0) => at(loft, [0, 0.05, along], [0, QUARTER, 0]);
  const trunk: ProfilePoint[] = [
    [0, 0.6 - z],
    [0.46, 0.6 - z],
    [0.46, z - 0.08],
    [0.39, z],
    [0, z],
  ];
  const horns = SIDES.map((side) => {
    const curl = Array.from({ length: 12 }, (_, step) => {
      const [angle, radius] = [step * 0.6 - 0.5, 0.36 - step * 0.02];
      const across = side * (0.22 + step * 0.042);
      const [up, back] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      return [across, 0.22 + up, back - 0.6, 0.15 - step * 0.0135] as const;
    });
    return tube(curl, 6);
  });
  const head = [
    at(box([0.4, 0.42, 0.3], 0.14), [0, 0.08, 0.45 - z]),
    at(box([0.26, 0.25, 0.26], 0.1), [0, -0.08, 0.16 - z], [0, -0.3, 0]),
  ];
  const eyes = SIDES.map((side) => at(ball(0.06, 6), [side * 0.24, 0.27, 0.17 - z]));
  const wheel = at(hoop(0.13, 0.09, 10), [0, 0, 0], [0, 0, QUARTER]);
  const wheels = SIDES.flatMap((side) =>
    [-0.3, 0.8].map((along) => at(wheel, [side * 0.48, -0.32, along])),
  );
  const bands = [-0.1, 0.5, 1].map((along) => lying(hoop(0.45, 0.05, 12), along));
  return [
    part(lying(lathe(trunk, 12)), { ...WOOD, smoothUnder: 40 }),
    part(at(box([x - 0.12, 0.08, 0.9]), [0, -0.36, 0.2]), DARK_WOOD),
    part(head, PALE_STONE),
    part(bands, IRON),
    part([...horns, ...wheels], GOLD),
    part([...eyes, ...target(0.27).map((ring) => at(ring, [0, 0.05, z]))], MARK),
  ];
}

function bumper(): Part[] {
  const { radius, halfHeight } = BUMPER;
  const drum: ProfilePoint[] = [
    [0, -halfHeight],
    [radius - 0.08, -halfHeight, 'trim'],
    [radius, 0.1 - halfHeight, 'trim'],
    [radius - 0.08, 0.18 - halfHeight],
    [radius - 0.08, halfHeight - 0.18, 'trim'],
    [radius, halfHeight - 0.1, 'trim'],
    [radius - 0.08, halfHeight],
    [radius * 0.55, halfHeight + 0.13],
    [0, halfHeight + 0.18],
  ];
  const cap = at(ball(0.14, 8), [0, halfHeight + 0.2, 0]);
  return [part(lathe(drum, 20), JADE, GOLD), part([hoop(radius - 0.06, 0.06, 20), cap], MARK)];
}

function lantern(glow: Rgb): Part[] {
  const { radius, halfHeight, drop } = LANTERN;
  const glass: ProfilePoint[] = [
    [radius * 0.65, 0.1 - halfHeight],
    [radius * 0.92, 0.18],
  ];
  const roof: ProfilePoint[] = [
    [0, 0.17],
    [radius + 0.08, 0.17, 'trim'],
    [radius + 0.08, 0.22],
    [0.13, halfHeight - 0.06],
    [0, halfHeight + 0.04],
  ];
  const foot: ProfilePoint[] = [
    [0, -halfHeight],
    [radius * 0.6, -halfHeight],
    [radius * 0.85, 0.1 - halfHeight],
    [0, 0.1 - halfHeight],
  ];
  const bars = circled(6, at(bar([0.02, 0.26, 0.02]), [0, -0.07, radius * 0.8], [0, 0.16, 0]));
  return [
    part([lathe(roof, 6), lathe(foot, 6), ...bars], IRON, GOLD),
    part(lathe(glass, 6), glowing(glow, 4)),
    part(at(hoop(0.09, 0.025, 8), [0, drop - 0.05, 0], [0, QUARTER, 0]), MARK),
  ];
}

export const TOY_PART_MODELS: Record<ToyPartKind, (glow: Rgb) => Part[]> = {
  link,
  wreckingBall,
  gate,
  ram,
  bumper,
  lantern,
};

/** One turn of a bumper's spring. */
export function coilModel(): Part[] {
  return [part(at(hoop(0.3, 0.04, 10), [0, 0, 0], [0, 0.12, 0]), GOLD)];
}
