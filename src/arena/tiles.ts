// The tile set: the one table of what each tile is to the eye, to physics and to a walker.

import type { Tile } from './arena';

/** How a floor treats what is on it. The tuning has the friction and bounce of each. */
export type SurfaceKind = 'plain' | 'ice' | 'grass' | 'planks' | 'pad';

/** What the floor of a cell is drawn as. */
type FloorMesh = 'marble' | 'paving' | 'grass' | 'ice' | 'planks' | 'pad';

export interface TileTraits {
  /** Stands for it in a grid drawn as text. */
  letter: string;
  name: string;
  /** On a map, as on the page: 0xrrggbb. */
  color: number;
  mesh: FloorMesh | null;
  /** All but `none` are a floor, with what they name standing on it. */
  collision: 'none' | 'floor' | 'wedge' | 'blocks' | 'rail';
  surface: SurfaceKind;
  /** Of walking one metre, where stone is 1 and none is less. A wall's holds once it has fallen. */
  navigationCost: number;
}

const STONE = { mesh: 'paving', collision: 'floor', surface: 'plain', navigationCost: 1 } as const;

export const TILES: Record<Tile, TileTraits> = {
  stone: { ...STONE, letter: '-', name: 'Stone', color: 0x5b6078 },
  board: { ...STONE, letter: 'b', name: 'Board', color: 0xeee4d0, mesh: 'marble' },
  ice: {
    ...STONE,
    letter: 'i',
    name: 'Ice',
    color: 0x7cc8f0,
    mesh: 'ice',
    surface: 'ice',
    navigationCost: 2,
  },
  grass: {
    ...STONE,
    letter: 'g',
    name: 'Grass',
    color: 0x3f9a5c,
    mesh: 'grass',
    surface: 'grass',
    navigationCost: 1.5,
  },
  planks: {
    ...STONE,
    letter: '=',
    name: 'Planks',
    color: 0xa8743f,
    mesh: 'planks',
    surface: 'planks',
  },
  pad: {
    ...STONE,
    letter: 'o',
    name: 'Bounce pad',
    color: 0xffdc3c,
    mesh: 'pad',
    surface: 'pad',
    navigationCost: Infinity,
  },
  ramp: {
    ...STONE,
    letter: '^',
    name: 'Ramp',
    color: 0xe0955a,
    collision: 'wedge',
    navigationCost: 6,
  },
  wall: { ...STONE, letter: 'W', name: 'Wall', color: 0xb3a894, collision: 'blocks' },
  fence: {
    ...STONE,
    letter: '+',
    name: 'Fence',
    color: 0x9aa4c4,
    collision: 'rail',
    navigationCost: Infinity,
  },
  void: {
    letter: '.',
    name: 'Void',
    color: 0x0c1232,
    mesh: null,
    collision: 'none',
    surface: 'plain',
    navigationCost: Infinity,
  },
};
