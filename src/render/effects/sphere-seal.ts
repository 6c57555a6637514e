// The sealed first shield is bound in chains, under a lock that shows its key: a crate.

import { SPHERE_RADIUS } from '../../arena/shapes/sizes';
import { pitchOf, yawOf } from '../../math/heading';
import { compose, fromYawPitchRoll, rotate } from '../../math/quat';
import { TURN } from '../../math/trig';
import { add, subtract, vec3 } from '../../math/vec3';
import type { Painter } from '../frame-context';
import {
  GOLD,
  IRON,
  aroundCircle,
  at,
  bar,
  box,
  glowing,
  hollowSquare,
  tube,
} from '../models/forms';
import { type Finish, type Part, part } from '../models/model';
import type { PieceBatch } from '../models/piece-batch';
import { PALETTE } from '../palette';

const RADIUS = SPHERE_RADIUS.shield + 0.55;
const LINKS = 30;
const CHAIN_SLANT = 0.62;
const BRASS: Finish = { ...GOLD, metal: 0.5, glow: 0.35 };

/** Around the y axis. */
function chainModel(): Part[] {
  const loop = aroundCircle(
    8,
    (angle) => [Math.cos(angle) * 0.47, Math.sin(angle) * 0.25, 0, 0.085] as const,
  );
  const link = tube([...loop, ...loop.slice(0, 2)], 4);
  const links = aroundCircle(LINKS, (angle, index) =>
    at(at(link, [0, 0, RADIUS], [0, ((index % 2) * TURN) / 4, 0]), [0, 0, 0], [angle, 0, 0]),
  );
  return [part(links, BRASS)];
}

/** It faces +z. */
function lockModel(): Part[] {
  const bow = aroundCircle(
    12,
    (angle) => [Math.cos(angle) * 0.58, 0.95 + Math.sin(angle) * 0.7, 0, 0.15] as const,
  ).slice(0, 7);
  const braces = [-1, 1].map((side) =>
    at(bar([0.62, 0.045, 0.04]), [0, 0, 0], [0, 0, (side * TURN) / 8]),
  );
  return [
    part(
      [box([1, 0.95, 0.22], 0.14), tube([[0.58, 0.7, 0, 0.15], ...bow, [-0.58, 0.7, 0, 0.15]], 6)],
      BRASS,
    ),
    part(at(box([0.78, 0.73, 0.05]), [0, 0, 0.22]), IRON),
    part(
      [...hollowSquare(0.48, 0.055), ...braces].map((loft) => at(loft, [0, 0, 0.3])),
      glowing(PALETTE.amber, 4),
    ),
  ];
}

export function createSphereSeal(pieces: PieceBatch): Painter {
  for (const model of [chainModel, lockModel]) pieces.pieces.numberOf(model);

  return ({ state: { sphere }, eye, seconds, glows }) => {
    if (!sphere.isSealed) return;
    const { position } = sphere;
    const view = subtract(position, eye);
    const facing = fromYawPitchRoll(yawOf(view), pitchOf(view));
    for (const side of [-1, 1]) {
      const slant = compose(facing, fromYawPitchRoll(0, 0, side * CHAIN_SLANT));
      const rotation = compose(slant, fromYawPitchRoll(side * seconds * 0.06, 0));
      pieces.place(chainModel, { position, rotation });
    }
    const lock = add(position, rotate(facing, vec3(0, 0, RADIUS + 0.4)));
    pieces.place(lockModel, { position: lock, rotation: facing });
    glows.halo(lock, 1.5, PALETTE.amber, 0.25 + 0.1 * Math.sin(seconds * 3));
  };
}
