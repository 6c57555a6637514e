// Engines may round Math.sin and its kin differently. These use only + - * / and sqrt, which
// IEEE 754 fixes to the bit, so every browser simulates the same run. Errors are below 1e-9.

export const TURN = 2 * Math.PI;
const QUARTER_TURN = Math.PI / 2;

/** The same direction as an angle in [-pi, pi]. */
export function wrapAngle(radians: number): number {
  return radians - TURN * Math.round(radians / TURN);
}

/** Turns by the shortest arc, at most `maxStep` radians. */
export function turnTowards(angle: number, goal: number, maxStep: number): number {
  const arc = wrapAngle(goal - angle);
  return wrapAngle(angle + Math.min(maxStep, Math.max(-maxStep, arc)));
}

export function sin(radians: number): number {
  let x = wrapAngle(radians);
  if (x > QUARTER_TURN) x = Math.PI - x;
  else if (x < -QUARTER_TURN) x = -Math.PI - x;

  // Taylor series in Horner's form.
  let series = 1;
  for (let n = 16; n >= 2; n -= 2) series = 1 - (series * x * x) / (n * (n + 1));
  return x * series;
}

export function cos(radians: number): number {
  return sin(radians + QUARTER_TURN);
}

/** For |ratio| <= 1. Halving the angle twice makes the series converge quickly. */
function atanOfSmallRatio(ratio: number): number {
  const half = ratio / (1 + Math.sqrt(1 + ratio * ratio));
  const quarter = half / (1 + Math.sqrt(1 + half * half));
  let series = 0;
  for (let n = 15; n >= 1; n -= 2) series = 1 / n - series * quarter * quarter;
  return 4 * quarter * series;
}

export function atan2(y: number, x: number): number {
  if (x === 0 && y === 0) return 0;
  if (Math.abs(y) > Math.abs(x)) return Math.sign(y) * QUARTER_TURN - atanOfSmallRatio(x / y);
  const angle = atanOfSmallRatio(y / x);
  if (x > 0) return angle;
  return y >= 0 ? angle + Math.PI : angle - Math.PI;
}
