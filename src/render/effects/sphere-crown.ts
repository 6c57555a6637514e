// The sphere gains a pair of blades with each round that is cleared.

import { lathe, reshaped } from '../../arena/shapes/loft';
import { SPHERE_RADIUS } from '../../arena/shapes/sizes';
import { yawOf } from '../../math/heading';
import { fromYawPitchRoll, quat, rotate } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { UP, addScaled, subtract, vec3 } from '../../math/vec3';
import { type Painter, secondsSince } from '../frame-context';
import { GOLD, glowing } from '../models/forms';
import { type Part, part } from '../models/model';
import type { PieceBatch } from '../models/piece-batch';
import { PALETTE } from '../palette';

const MOST_PAIRS = 14;
/** From straight up, which is left free for the sphere's number. */
const FIRST_ANGLE = 0.42;
const ANGLE_STEP = 0.13;
const ROOT_RADIUS = SPHERE_RADIUS.shield + 0.6;

const rotation = quat();
const root = vec3();

function bladeModel(): Part[] {
  const blade = lathe(
    [
      [0, 0],
      [0.15, 0.2, 'trim'],
      [0.2, 0.36],
      [0.22, 0.5],
      [0, 1.9],
    ],
    4,
  );
  const flat = reshaped(blade, ({ x, y, z }) => vec3(x, y, z * 0.45));
  return [part(flat, { ...GOLD, smoothUnder: 0, glow: 0.3 }, glowing(PALETTE.amber, 4))];
}

export function createSphereCrown(pieces: PieceBatch): Painter {
  pieces.pieces.numberOf(bladeModel);

  return (context) => {
    const { sphere, round, giant } = context.state;
    if (giant) return;
    const sinceDeath = sphere.core > 0 ? 0 : secondsSince(context, sphere.coreDeadTick);
    const age = secondsSince(context, round.startTick);
    // It fans out behind the sphere from every side, like a saint's halo.
    const yaw = yawOf(subtract(sphere.position, context.eye));
    for (let pair = 0; pair < Math.min(round.number - 1, MOST_PAIRS); pair++) {
      const grown = smoothstep(0.8, 1.3, age - pair * 0.06) * smoothstep(0.9, 0.2, sinceDeath);
      if (grown === 0) continue;
      const drift = sinceDeath * 6 + Math.sin(context.seconds * 1.3 - pair * 0.6) * 0.07;
      for (const side of [-1, 1]) {
        fromYawPitchRoll(yaw, 0, side * (FIRST_ANGLE + pair * ANGLE_STEP), rotation);
        addScaled(sphere.position, rotate(rotation, UP, root), ROOT_RADIUS + drift, root);
        const size = grown * (pair % 2 === 0 ? 1 : 0.65);
        pieces.place(bladeModel, { position: root, rotation, size });
      }
    }
  };
}
