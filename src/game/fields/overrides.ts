// What overlapping fields come to. Each list of fields here has the highest priority first.

import type { FieldGravity, OverrideMode } from '../../arena/fields';
import { fromYaw, rotate } from '../../math/quat';
import {
  type ReadonlyVec3,
  type Vec3,
  add,
  addScaled,
  length,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { TICKS_PER_SECOND } from '../command';
import type { Field } from './field';

interface Override<Value> {
  mode: OverrideMode;
  value: Value;
}

/** The values that count, to be summed. The usual value comes last, unless a field ends the list. */
function valuesThatCount<Value>(overrides: Override<Value>[], usual: Value): Value[] {
  let values: Value[] = [];
  for (const { mode, value } of overrides) {
    if (mode === 'disabled') continue;
    const adds = mode === 'combine' || mode === 'combineReplace';
    values = adds ? [...values, value] : [value];
    if (mode === 'replace' || mode === 'combineReplace') return values;
  }
  return [...values, usual];
}

export function gravityAt(fields: readonly Field[], point: ReadonlyVec3, usual: Vec3): Vec3 {
  const overrides = fields.flatMap((field) => {
    const { gravity } = field.effect;
    return gravity ? { mode: gravity.mode, value: pullOf(field, gravity, point) } : [];
  });
  return valuesThatCount(overrides, usual).reduce((sum, pull) => add(sum, pull, sum), vec3());
}

function pullOf(field: Field, gravity: FieldGravity, point: ReadonlyVec3): Vec3 {
  const turn = fromYaw(field.yaw);
  if (gravity.type === 'directional') return rotate(turn, gravity.acceleration);
  const inward = subtract(add(field.position, rotate(turn, gravity.offset)), point);
  const gap = length(inward);
  if (gap < 1e-6) return vec3();
  const nearness = gravity.falloffDistance ? Math.min(1, gravity.falloffDistance / gap) : 1;
  return scale(inward, (gravity.strength * nearness * nearness) / gap);
}

export function dampingIn(
  fields: readonly Field[],
  which: 'linearDamping' | 'angularDamping',
  usual: number,
): number {
  const overrides = fields.flatMap(({ effect: { [which]: damping } }) =>
    damping ? { mode: damping.mode, value: Math.max(0, damping.rate) } : [],
  );
  return valuesThatCount(overrides, usual).reduce((sum, rate) => sum + rate);
}

/** The acceleration that the winds give a body of this velocity. */
export function windOn(fields: readonly Field[], velocity: ReadonlyVec3): Vec3 {
  const push = vec3();
  let totalRate = 0;
  for (const { yaw, effect } of fields) {
    if (!effect.wind) continue;
    const rate = Math.max(0, effect.wind.rate);
    addScaled(push, subtract(rotate(fromYaw(yaw), effect.wind.velocity), velocity), rate, push);
    totalRate += rate;
  }
  // No wind carries a body past the air's own speed within a tick.
  return scale(push, Math.min(1, TICKS_PER_SECOND / totalRate));
}
