/** The 97.5% points of the normal distribution, and of Student's t for 1 to 4 degrees of freedom. */
const Z = 1.959964;
const FIRST_T_VALUES = [12.706, 4.303, 3.182, 2.776];

/** A mean, and the ends of its 95% interval. */
export interface Estimate {
  mean: number;
  low: number;
  high: number;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** How many standard errors a 95% interval reaches each way. */
export function criticalT(degreesOfFreedom: number): number {
  // The Cornish-Fisher series, which past the table is right to two decimals.
  const terms = [
    Z,
    (Z ** 3 + Z) / 4,
    (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / 96,
    (3 * Z ** 7 + 19 * Z ** 5 + 17 * Z ** 3 - 15 * Z) / 384,
  ];
  return (
    FIRST_T_VALUES[degreesOfFreedom - 1] ??
    terms.reduce((sum, term, power) => sum + term / degreesOfFreedom ** power, 0)
  );
}

/** One value tells nothing of the spread, so its interval has no bounds. */
export function meanWithInterval(values: readonly number[]): Estimate {
  const count = values.length;
  const center = mean(values);
  if (count < 2) return { mean: center, low: -Infinity, high: Infinity };
  const variance = (mean(values.map((value) => (value - center) ** 2)) * count) / (count - 1);
  const reach = criticalT(count - 1) * Math.sqrt(variance / count);
  return { mean: center, low: center - reach, high: center + reach };
}
