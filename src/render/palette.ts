import { mix } from '../math/scalar';

/** Linear light, so it can be added and scaled. */
export type Rgb = readonly [number, number, number];

export function rgb(hex: number, brightness = 1): Rgb {
  const linear = (shift: number) => brightness * (((hex >> shift) & 255) / 255) ** 2.2;
  return [linear(16), linear(8), linear(0)];
}

export function mixRgb(from: Rgb, to: Rgb, t: number, out: [...Rgb] = [0, 0, 0]): Rgb {
  out[0] = mix(from[0], to[0], t);
  out[1] = mix(from[1], to[1], t);
  out[2] = mix(from[2], to[2], t);
  return out;
}

/** Shaders get these as constants, such as `DANGER`, by including "palette". */
export const PALETTE = {
  white: rgb(0xffffff),
  ivory: rgb(0xeee4d0),
  ebony: rgb(0x252c48),
  sandstone: rgb(0xb3a894),
  granite: rgb(0xd6c6b0),
  gold: rgb(0xf0bd62),
  amber: rgb(0xffb25a),
  teal: rgb(0x4fe3d2),
  violet: rgb(0x9b72ff),
  cyan: rgb(0x45d8ff),
  ember: rgb(0xff5a2a),
  leaf: rgb(0x52f07a),
  blue: rgb(0x3a8cff),
  yellow: rgb(0xffdc3c),
  /** For what can hurt the golem, and nothing else. */
  danger: rgb(0xff2e63),
};
