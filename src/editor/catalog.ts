// The things that the palette offers, and the room that each takes up.

import type { Placement, PlacementOf } from '../arena/arena';
import { ALL_LAYERS, type FieldPreset, type Volume } from '../arena/fields';
import { PROP_KINDS, type PropKind } from '../arena/props';
import {
  PIECE_KINDS,
  PIECE_SIZES,
  POSTS,
  type PieceKind,
  SPHERE_RADIUS,
} from '../arena/shapes/sizes';
import { GANTRY, GATE, GIBBET } from '../arena/toys';
import { vec3 } from '../math/vec3';

const position = vec3();
const yaw = 0;

function figure(piece: PieceKind, side: 'white' | 'black' = 'white'): Placement {
  return { kind: 'figure', position, piece, side, coin: 'rate' };
}

function prop(kind: PropKind): Placement {
  return { kind: 'prop', position, yaw, prop: kind };
}

function field(effect: FieldPreset, height: number, volume: Volume): Placement {
  const layers: PlacementOf<'field'>['layers'] = effect === 'well' ? ['prop', 'shard'] : ALL_LAYERS;
  return { kind: 'field', position: vec3(0, height, 0), yaw, effect, volume, priority: 0, layers };
}

export const CATALOG: Record<string, readonly Placement[]> = {
  Figures: PIECE_KINDS.map((piece) => figure(piece)),
  Props: PROP_KINDS.map(prop),
  Toys: [
    { kind: 'wreckingBall', position, yaw },
    { kind: 'gate', position, yaw },
    { kind: 'ram', position, yaw, travel: 7 },
    { kind: 'bumper', position, yaw },
    { kind: 'hangingLamp', position, yaw, glow: 'amber' },
  ],
  Fields: [
    field('updraft', 2.75, { type: 'box', halfSize: vec3(1.2, 2.75, 1.2) }),
    field('pool', 0.3, { type: 'sphere', radius: 2.3 }),
    field('well', 6.4, { type: 'sphere', radius: 11 }),
  ],
  Scenery: [
    { kind: 'lamp', position, glow: 'amber' },
    { kind: 'tree', position },
    { kind: 'flag', position, yaw },
  ],
  Rules: [
    { kind: 'spawn', position, yaw },
    { kind: 'botSpawn', position },
    { kind: 'board', position },
    { kind: 'sphere', position: vec3(0, 5.2, 0) },
  ],
};

/** In a puzzle these are targets as soon as they are placed. */
export const TARGET_STAMPS: Record<string, Placement> = {
  'Black pawn': figure('pawn', 'black'),
  'Black king': figure('king', 'black'),
  Bot: { kind: 'botSpawn', position },
};

/** An arena has exactly one of these, so placing one moves it, and none can be deleted. */
export function isUnique({ kind }: Placement): boolean {
  return kind === 'spawn' || kind === 'board' || kind === 'sphere';
}

/** What a person would call it, as an identifier: a rook is no mere figure. */
export function sortOf(placement: Placement): string {
  if (placement.kind === 'figure') return placement.piece;
  if (placement.kind === 'prop') return placement.prop;
  if (placement.kind === 'field' && typeof placement.effect === 'string') return placement.effect;
  return placement.kind;
}

/** `wreckingBall` becomes `Wrecking ball`. */
export function inWords(identifier: string): string {
  const words = identifier.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** An upright cylinder from the floor. */
export interface Extent {
  radius: number;
  height: number;
}

const EXTENTS: Record<string, Extent> = {
  ...PIECE_SIZES,
  lamp: { ...POSTS.lamp, radius: 0.5 },
  flag: { ...POSTS.flag, radius: 0.5 },
  tree: { ...POSTS.tree, radius: 1 },
  hangingLamp: { radius: 0.6, height: GIBBET.height },
  wreckingBall: { radius: 1, height: GANTRY.height },
  gate: { radius: GATE.halfSpan, height: GATE.postHeight },
  largeRock: { radius: 1.3, height: 2 },
  plank: { radius: 1, height: 0.2 },
  ram: { radius: 1.2, height: 1.2 },
  spawn: { radius: 0.8, height: 2 },
  botSpawn: { radius: 0.9, height: 0.2 },
  sphere: { radius: SPHERE_RADIUS.core, height: SPHERE_RADIUS.core },
};

/** The part that a click takes hold of. */
export function extentOf(placement: Placement): Extent {
  const { radius, height } = EXTENTS[sortOf(placement)] ?? { radius: 0.75, height: 1 };
  return { radius, height: height + placement.position.y };
}
