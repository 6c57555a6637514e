// A field's look follows from what it does, so that any field can be read at a glance.

import type { FieldEffect, FieldGravity } from '../../arena/fields';
import type { FieldView } from '../../game/view/world-view';
import { mix, progress } from '../../math/scalar';
import { type Vec3, addScaled, copy, vec3 } from '../../math/vec3';
import { PALETTE, type Rgb, mixRgb } from '../palette';

export interface FieldLook {
  color: Rgb;
  /** From 0 to 1. A resting field keeps a little. */
  strength: number;
  /** How things drift in it, before its yaw, in m/s. */
  drift: Vec3;
  /** From 0 for air to 1 for syrup. */
  thickness: number;
  point: Extract<FieldGravity, { type: 'point' }> | null;
}

const AIR = mixRgb(PALETTE.teal, PALETTE.white, 0.08);
const SYRUP = mixRgb(PALETTE.blue, PALETTE.teal, 0.2);
const RESTING_STRENGTH = 0.08;
/** A pull is shown as the speed that it gives in this time. */
const PULL_SECONDS = 0.2;

function strengthOf({ phase, progress: passed }: FieldView): number {
  if (passed === null) return phase === 'resting' ? RESTING_STRENGTH : 1;
  // It stirs before it starts, and dies down after it ends.
  if (phase !== 'resting') return 1;
  const stirring = Math.max(progress(0.75, 1, passed), progress(0.08, 0, passed));
  return mix(RESTING_STRENGTH, 0.8, stirring * stirring);
}

function thicknessOf({ linearDamping, angularDamping }: FieldEffect): number {
  const rates = [linearDamping, angularDamping].map((damping) =>
    damping && damping.mode !== 'disabled' ? damping.rate : 0,
  );
  return progress(0, 3, Math.max(...rates));
}

export function lookOf(field: FieldView): FieldLook {
  const { wind } = field.effect;
  const gravity = field.effect.gravity?.mode === 'disabled' ? undefined : field.effect.gravity;
  const point = gravity?.type === 'point' ? gravity : null;
  const thickness = thicknessOf(field.effect);
  const drift = wind ? copy(wind.velocity) : vec3();
  if (gravity?.type === 'directional') {
    addScaled(drift, gravity.acceleration, PULL_SECONDS * mix(1, 0.2, thickness), drift);
  }

  const calm = point ? PALETTE.violet : mixRgb(wind ? AIR : PALETTE.gold, SYRUP, thickness);
  const isDangerous = field.phase === 'warning' || field.phase === 'flinging';
  const color = isDangerous ? PALETTE.danger : calm;
  return { color, strength: strengthOf(field), drift, thickness, point };
}
