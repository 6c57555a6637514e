// When a prediction changes, a body is not put in its new place. It keeps the difference as an
// error, which decays. The error is never part of a move, so the body still answers a key at once.

import { TICK_SECONDS } from '../game/core/command';
import type { EntityId, Motion } from '../game/view/world-view';
import { NO_ROTATION, type Quat, blendQuat, compose, copyQuat, invert } from '../math/quat';
import { type Vec3, addScaled, copy, length, subtract } from '../math/vec3';

/** The share of an error that is left after a tick. It halves in 60 ms. */
const DECAY = 0.82;
/** Farther off than this, and than its speed explains, a body was put elsewhere, as after a fall. */
const LONGEST_ERROR = 4;
/** In metres, and as 1 − w of a turn. */
const NEGLIGIBLE = { shift: 0.001, turn: 1e-6 };

/** Where each body was shown, in the last tick and so far in this one. */
export interface Smoothing {
  before: Map<EntityId, Pose>;
  now: Map<EntityId, Pose>;
  leadTicks: number;
}

interface Pose {
  position: Vec3;
  rotation: Quat;
}

export function nextSmoothing(last: Smoothing | null, leadTicks: number): Smoothing {
  return { before: last?.now ?? new Map(), now: new Map(), leadTicks };
}

export function smooth(smoothing: Smoothing, id: EntityId, motion: Motion): Motion {
  const last = smoothing.before.get(id);
  const reach = LONGEST_ERROR + length(motion.velocity) * smoothing.leadTicks * TICK_SECONDS;
  const shown = last ? continueFrom(last, motion, reach) : motion;
  smoothing.now.set(id, { position: copy(shown.position), rotation: copyQuat(shown.rotation) });
  return shown;
}

function continueFrom(last: Pose, motion: Motion, reach: number): Motion {
  const shift = subtract(last.position, motion.previousPosition);
  const turn = compose(last.rotation, invert(motion.previousRotation));
  const isRight = length(shift) < NEGLIGIBLE.shift && 1 - Math.abs(turn.w) < NEGLIGIBLE.turn;
  if (isRight || length(shift) > reach) return motion;
  return {
    position: addScaled(motion.position, shift, DECAY),
    rotation: compose(blendQuat(NO_ROTATION, turn, DECAY), motion.rotation),
    velocity: motion.velocity,
    previousPosition: last.position,
    previousRotation: last.rotation,
  };
}
