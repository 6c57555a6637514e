// Short ways to write placements, for the arenas that are made in code.

import { vec3 } from '../math/vec3';
import type { Placement, PlacementOf } from './arena';
import { ALL_LAYERS } from './fields';
import type { PropKind } from './props';

export type Glow = PlacementOf<'lamp'>['glow'];

export const NORTH = 0;
export const WEST = Math.PI / 2;
export const EAST = -WEST;

export function lamp(x: number, z: number, glow: Glow): Placement {
  return { kind: 'lamp', position: vec3(x, 0, z), glow };
}

export function hangingLamp(x: number, z: number, yaw: number, glow: Glow = 'amber'): Placement {
  return { kind: 'hangingLamp', position: vec3(x, 0, z), yaw, glow };
}

export function prop(kind: PropKind, x: number, z: number, yaw = 0, y = 0): Placement {
  return { kind: 'prop', prop: kind, position: vec3(x, y, z), yaw };
}

export function botSpawn(x: number, z: number): Placement {
  return { kind: 'botSpawn', position: vec3(x, 0, z) };
}

export function tree(x: number, z: number): Placement {
  return { kind: 'tree', position: vec3(x, 0, z) };
}

export function bumper(x: number, z: number): Placement {
  return { kind: 'bumper', position: vec3(x, 0, z), yaw: 0 };
}

export function updraft(x: number, z: number): Placement {
  return {
    kind: 'field',
    effect: 'updraft',
    position: vec3(x, 2.75, z),
    yaw: 0,
    volume: { type: 'box', halfSize: vec3(1.2, 2.75, 1.2) },
    priority: 0,
    layers: ALL_LAYERS,
  };
}

export function pool(x: number, z: number): Placement {
  return {
    kind: 'field',
    effect: 'pool',
    position: vec3(x, 0.3, z),
    yaw: 0,
    volume: { type: 'sphere', radius: 2.3 },
    priority: 0,
    layers: ALL_LAYERS,
  };
}

export function well(x: number, z: number): Placement {
  return {
    kind: 'field',
    effect: 'well',
    position: vec3(x, 6.4, z),
    yaw: 0,
    volume: { type: 'sphere', radius: 11 },
    priority: 1,
    layers: ['prop', 'shard'],
  };
}

/** The board, with the sphere at its head and the golem's spawn at its foot. */
export function boardWithSphere(x: number, z: number): Placement[] {
  return [
    { kind: 'spawn', position: vec3(x, 0, z + 9), yaw: NORTH },
    { kind: 'board', position: vec3(x, 0, z) },
    { kind: 'sphere', position: vec3(x, 5.2, z - 11.5) },
  ];
}

/** `make` is called with 1 for the east, and with -1 for its mirror image in the west. */
export function bothSides(make: (side: number) => Placement[]): Placement[] {
  return [...make(1), ...make(-1)];
}
