import type { Vec3 } from '../math/vec3';
import type { FieldPlacement } from './fields';
import type { PropKind } from './props';
import type { PieceKind } from './shapes/sizes';

/** What fills one 1 x 1 m cell. Every tile but `void` has a floor whose top is at y = 0. */
export type Tile =
  'void' | 'stone' | 'board' | 'ice' | 'grass' | 'planks' | 'pad' | 'ramp' | 'wall' | 'fence';

/** The coins that an arena's own figures can hold. */
export const FIGURE_COINS = ['rate', 'power', 'jump'] as const;

/** Something placed in the arena. Positions are on the floor unless a kind says otherwise. */
export type Placement =
  | { kind: 'spawn'; position: Vec3; yaw: number }
  /** Where summoned bots form. */
  | { kind: 'botSpawn'; position: Vec3 }
  /** The centre of the 8 x 8 board. */
  | { kind: 'board'; position: Vec3 }
  /** The centre of the great sphere, in the air. */
  | { kind: 'sphere'; position: Vec3 }
  /** A chess figure that stands here in every round, besides those of the board. */
  | {
      kind: 'figure';
      position: Vec3;
      piece: PieceKind;
      side: 'white' | 'black';
      coin: (typeof FIGURE_COINS)[number];
    }
  /** The position is under the prop's lowest face, so props can be stacked. */
  | { kind: 'prop'; position: Vec3; yaw: number; prop: PropKind }
  | { kind: 'lamp'; position: Vec3; glow: 'amber' | 'teal' | 'violet' }
  | FieldPlacement
  | ToyPlacement
  | { kind: 'tree'; position: Vec3 }
  | { kind: 'flag'; position: Vec3; yaw: number };

export type PlacementOf<Kind extends Placement['kind']> = Extract<Placement, { kind: Kind }>;

/** An arena is plain data: a grid of cells centred on the origin, and what stands on it. */
export interface Arena {
  name: string;
  /** Cells along x. */
  columns: number;
  /** Cells along z. */
  rows: number;
  /** Row by row, from the lowest z and x. */
  tiles: readonly Tile[];
  /** For each cell, the bits of orientation.ts. Without it no tile is turned. */
  orientations?: readonly number[];
  placements: readonly Placement[];
}

export function placementsOf<Kind extends Placement['kind']>(
  arena: Arena,
  kind: Kind,
): PlacementOf<Kind>[] {
  return arena.placements.filter((placed): placed is PlacementOf<Kind> => placed.kind === kind);
}

/** For the kinds that every arena needs, such as its board and its sphere. */
export function firstPlacement<Kind extends Placement['kind']>(
  arena: Arena,
  kind: Kind,
): PlacementOf<Kind> {
  const [first] = placementsOf(arena, kind);
  if (!first) throw new Error(`The arena "${arena.name}" has no ${kind}.`);
  return first;
}

export type ToyPlacement = { position: Vec3; yaw: number } &
  /** The gantry and the gate span from left to right. */
  (
    | { kind: 'wreckingBall' }
    | { kind: 'gate' }
    | { kind: 'bumper' }
    /** It slides up to `travel` metres forward. */
    | { kind: 'ram'; travel: number }
    /** The position is that of the post, and the arm points forward. */
    | { kind: 'hangingLamp'; glow: PlacementOf<'lamp'>['glow'] }
  );
