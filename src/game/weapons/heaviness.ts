import type { Stats } from '../core/stats';

/** `grab.throwSpeed` is that of a body of this mass. */
const USUAL_MASS = 25;
/** However light a thing is, an arm is only so fast. */
const MOST_SPEED_GAIN = 1.4;

/** 1 for a crate. */
export function heavinessOf(mass: number): number {
  return Math.sqrt(mass / USUAL_MASS);
}

/** With `weight` under 1, a heavier thing is slower and still carries more energy. */
export function throwSpeedOf(grab: Stats['grab'], mass: number, charge: number): number {
  const gain = 1 / (1 + grab.weight * (heavinessOf(mass) - 1));
  const effort = grab.tapShare + (1 - grab.tapShare) * charge;
  return grab.throwSpeed * effort * Math.min(MOST_SPEED_GAIN, gain);
}
