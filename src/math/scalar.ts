export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function mix(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}

/** Where `value` lies between `from` (0) and `to` (1), held inside that range. */
export function progress(from: number, to: number, value: number): number {
  return clamp((value - from) / (to - from), 0, 1);
}

export function smoothstep(from: number, to: number, value: number): number {
  const t = progress(from, to, value);
  return t * t * (3 - 2 * t);
}

export function moveTowards(value: number, goal: number, maxStep: number): number {
  return value + clamp(goal - value, -maxStep, maxStep);
}

/** Repeated multiplication, because engines round `Math.pow` differently. */
export function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let i = 0; i < exponent; i++) result *= base;
  return result;
}
