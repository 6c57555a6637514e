// Short ways to write a puzzle. Distances are in metres, and the player looks north, towards -z.

import type { Arena, Placement, Tile } from '../../../arena/arena';
import { ALL_LAYERS, type FieldPlacement } from '../../../arena/fields';
import { radiansOf } from '../../../arena/file/properties';
import type { PieceKind } from '../../../arena/shapes/sizes';
import { vec3 } from '../../../math/vec3';
import type { TuningChanges } from '../../tuning/tuning';
import type { BotKind } from '../../view/kinds';
import type { ConditionId, Moves } from '../../view/puzzle-view';
import type { Step } from '../script';

/** A rectangle of floor. A later one is laid over an earlier. */
type Patch = readonly [tile: Tile, west: number, north: number, east: number, south: number];

type Triple = readonly [x: number, y: number, z: number];

export interface Design {
  id: string;
  name: string;
  idea: string;
  floor: readonly Patch[];
  /** The black figures and the bot spawns are the targets. */
  things: readonly Placement[];
  bot?: BotKind;
  moves: Partial<Moves>;
  par: number;
  condition: ConditionId;
  tuning?: TuningChanges;
  /** It earns all three marks. */
  solution: readonly Step[];
}

export function arenaOf({ name, floor, things }: Design): Arena {
  const halfWidth = Math.max(...floor.flatMap(([, west, , east]) => [-west, east]));
  const halfDepth = Math.max(...floor.flatMap(([, , north, , south]) => [-north, south]));
  const [columns, rows] = [2 * halfWidth, 2 * halfDepth];
  const tiles = Array.from({ length: columns * rows }, (_, index) => {
    const [x, z] = [(index % columns) - halfWidth, Math.floor(index / columns) - halfDepth];
    const covers = ([, west, north, east, south]: Patch) =>
      x >= west && x < east && z >= north && z < south;
    return floor.findLast(covers)?.[0] ?? 'void';
  });
  return { name, columns, rows, tiles, placements: things };
}

/** `degrees` is its turn to the left. */
export function spawn(x: number, z: number, degrees = 0): Placement {
  return { kind: 'spawn', position: vec3(x, 0, z), yaw: radiansOf(degrees) };
}

export function black(piece: PieceKind, x: number, z: number): Placement {
  return { kind: 'figure', position: vec3(x, 0, z), piece, side: 'black', coin: 'power' };
}

export function white(piece: PieceKind, x: number, z: number): Placement {
  return { kind: 'figure', position: vec3(x, 0, z), piece, side: 'white', coin: 'rate' };
}

export function wreckingBall(x: number, z: number): Placement {
  return { kind: 'wreckingBall', position: vec3(x, 0, z), yaw: 0 };
}

export function gate(x: number, z: number, degrees: number): Placement {
  return { kind: 'gate', position: vec3(x, 0, z), yaw: radiansOf(degrees) };
}

export function ram(x: number, z: number, travel: number): Placement {
  return { kind: 'ram', position: vec3(x, 0, z), yaw: 0, travel };
}

/** A box of these half sizes, or a sphere of this radius. */
export function field(
  effect: FieldPlacement['effect'],
  center: Triple,
  size: Triple | number,
  layers = ALL_LAYERS,
): Placement {
  const volume: FieldPlacement['volume'] =
    typeof size === 'number'
      ? { type: 'sphere', radius: size }
      : { type: 'box', halfSize: vec3(...size) };
  return { kind: 'field', position: vec3(...center), yaw: 0, volume, effect, priority: 0, layers };
}

export function wind(velocity: Triple, rate: number): FieldPlacement['effect'] {
  return { wind: { velocity: vec3(...velocity), rate } };
}
