// One number that a designer may change.

export interface Setting {
  value: number;
  min: number;
  max: number;
  /** `count` marks a whole number, and `x` a factor. */
  unit: string;
  help: string;
}

export type Settings = Record<string, Setting>;

export function setting(
  value: number,
  min: number,
  max: number,
  unit: string,
  help: string,
): Setting {
  return { value, min, max, unit, help };
}
