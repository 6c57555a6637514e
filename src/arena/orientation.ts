// How a cell's tile is turned: three bits. As in Tiled, it is transposed first, and then flipped.

export const FLIP_X = 1;
export const FLIP_Z = 2;
export const TRANSPOSE = 4;

/** A step on the grid. */
export interface Heading {
  x: number;
  z: number;
}

/** Where a direction on the unturned tile points. */
function orient(orientation: number, { x, z }: Heading): Heading {
  const [across, down] = orientation & TRANSPOSE ? [z, x] : [x, z];
  return {
    x: orientation & FLIP_X ? 0 - across : across,
    z: orientation & FLIP_Z ? 0 - down : down,
  };
}

/** The way in which a ramp rises. */
export function uphillOf(orientation: number): Heading {
  return orient(orientation, { x: 0, z: -1 });
}

export function flipped(orientation: number, axis: 'x' | 'z'): number {
  return orientation ^ (axis === 'x' ? FLIP_X : FLIP_Z);
}

/** Swaps x and z of the tile as it now lies, so its flips swap too. */
function transposed(orientation: number): number {
  const flips = (orientation & FLIP_X ? FLIP_Z : 0) | (orientation & FLIP_Z ? FLIP_X : 0);
  return flips | (~orientation & TRANSPOSE);
}

/** A quarter turn, clockwise on a map with -z at the top. */
export function turnedClockwise(orientation: number): number {
  return flipped(transposed(orientation), 'x');
}
