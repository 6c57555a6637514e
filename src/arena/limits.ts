import { MEGABYTE } from '../document/text';

/** These may grow but never shrink, or files that open today would stop opening. */
export const ARENA_LIMITS = {
  /** Cells along each side. */
  maxSide: 128,
  maxObjects: 2000,
  /** Of the objects. Each is several jointed bodies. */
  maxToys: 100,
  /** Each is a stack of five bodies. */
  maxWallCells: 4096,
  /** Of a file, and of all that is unpacked from it. */
  maxBytes: 4 * MEGABYTE,
  maxDepth: 32,
  maxNameLength: 60,
  /** Props and toys in one cubic metre. The cost of a pile grows with its square. */
  maxCrowd: 8,
  /** Metres from the centre along x and z. It leaves the sphere room beyond the largest floor. */
  maxReach: 80,
} as const;
