// An impact sounds like the two things that met: louder and deeper the greater its impulse.

import type { Arena } from '../arena/arena';
import { tileUnder } from '../arena/grid';
import { PROPS } from '../arena/props';
import { type SurfaceKind, TILES } from '../arena/tiles';
import type { GameEvent } from '../game/core/events';
import { type Feel, PLAIN_FEEL, weightOfImpact } from '../game/view/feel';
import type { EntityKind } from '../game/view/names';
import type { EntityId, WorldView } from '../game/view/world-view';
import { clamp, mix } from '../math/scalar';
import type { ReadonlyVec3 } from '../math/vec3';
import type { Cue } from './cue';

export interface World {
  /** The listener's golem; 0 by default. */
  playerIndex?: number;
  state: WorldView;
  arena: Arena;
  tuning?: { feel: Feel };
}

type Material = 'stone' | 'wood' | 'metal' | 'glass' | 'shard' | 'turf';

const MATERIAL_OF_KIND: Record<Exclude<EntityKind, 'ground'>, Material> = {
  player: 'stone',
  figure: 'stone',
  uprooted: 'stone',
  slab: 'stone',
  block: 'stone',
  prop: 'stone',
  shard: 'shard',
  bot: 'metal',
  toy: 'metal',
  coin: 'metal',
  sphere: 'glass',
  orb: 'glass',
  frame: 'glass',
};

const MATERIAL_OF_SURFACE: Record<SurfaceKind, Material> = {
  plain: 'stone',
  ice: 'glass',
  grass: 'turf',
  planks: 'wood',
  pad: 'turf',
};

/** In newton-seconds: a dropped shard, and a wrecking ball in full swing. */
const FAINTEST_IMPULSE = 10;
const LOUDEST_IMPULSE = 1500;

export function surfaceUnder(arena: Arena, position: ReadonlyVec3): SurfaceKind {
  return TILES[tileUnder(arena, position)].surface;
}

function materialOf(world: World, kind: EntityKind, id: EntityId, at: ReadonlyVec3): Material {
  if (kind === 'ground') return MATERIAL_OF_SURFACE[surfaceUnder(world.arena, at)];
  const prop = world.state.props.find((each) => each.id === id)?.prop;
  return prop ? PROPS[prop].soundsLike : MATERIAL_OF_KIND[kind];
}

export function impactCues(impact: Extract<GameEvent, { type: 'impact' }>, world: World): Cue[] {
  const { ids, kinds, position, impulse } = impact;
  const range = Math.log(LOUDEST_IMPULSE / FAINTEST_IMPULSE);
  const force = clamp(Math.log(Math.max(impulse, 1) / FAINTEST_IMPULSE) / range, 0, 1);
  const materials = new Set([
    materialOf(world, kinds[0], ids[0], position),
    materialOf(world, kinds[1], ids[1], position),
  ]);
  // A shard is too light to make the floor ring.
  const heard: Material[] = materials.has('shard') && force < 0.5 ? ['shard'] : [...materials];
  const gain = mix(0.15, 1, force) / Math.sqrt(heard.length);
  const rate = mix(1.3, 0.75, force);
  const cues = heard.map((material): Cue => ({ name: `${material}Impact`, position, gain, rate }));

  const weight = weightOfImpact(impulse, world.tuning?.feel ?? PLAIN_FEEL);
  // A golem's landing has a sound of its own.
  if (weight === null || (kinds.includes('player') && kinds.includes('ground'))) return cues;
  return [
    ...cues,
    { name: 'thud', position, gain: mix(0.3, 1, weight), rate: mix(1.3, 0.85, weight) },
  ];
}
