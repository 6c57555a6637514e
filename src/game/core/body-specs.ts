// What each entity is to the physics engine. Materials follow from the tuning alone, so a new
// tuning can be applied to the bodies that exist.

import { PROPS } from '../../arena/props';
import { ROCK_KINDS, ROCK_SPLITS, type RockKind, isRockKind } from '../../arena/shapes/rocks';
import { shardShapes } from '../../arena/shapes/shards';
import {
  BLOCK_HALF_SIZE,
  GOLEM,
  ORB_RADIUS,
  PIECE_SIZES,
  type PieceKind,
  SLAB_HALF_SIZE,
  SPHERE_RADIUS,
} from '../../arena/shapes/sizes';
import { type ReadonlyVec3, UP, type Vec3, addScaled, scale } from '../../math/vec3';
import type { BodySpec, Material } from '../../physics/bodies';
import type { Group } from '../../physics/groups';
import { type Shape, ball, box, hull, prism } from '../../physics/shapes';
import { TOY_SHAPES, toyMaterial } from '../toys/plans';
import type { Tuning } from '../tuning/tuning-schema';
import type { Motion } from '../view/world-view';
import type { Entity, Prop, Shard } from './state';

export const GOLEM_SHAPE: Shape = { type: 'capsule', ...GOLEM };

/** A little slimmer than a fixed block, or it would jam between its neighbours and not fall. */
export const LOOSE_BLOCK_SHAPE = box({ ...scale(BLOCK_HALF_SIZE, 0.94), y: BLOCK_HALF_SIZE.y });

export const SLAB_SHAPE = box(SLAB_HALF_SIZE);

export const SHARD_DAMPING = 0.1;

/** Low enough that a thrown shard is noticed. */
const FIXED_REPORTED_FORCE = 600;
/** A shard's core, against its box. */
const CORE_SHARE = 1.1;
const ROCK_SHARD = {
  shape: hull(ROCK_SPLITS.smallRock.shape.corners),
  coreRadius: 0.15,
};

export function figureShape(piece: PieceKind): Shape {
  const { radius, height } = PIECE_SIZES[piece];
  return prism(radius, height / 2);
}

export function figureCenter(figure: { piece: PieceKind; position: ReadonlyVec3 }): Vec3 {
  return addScaled(figure.position, UP, PIECE_SIZES[figure.piece].height / 2);
}

function figureMass(piece: PieceKind, { figures }: Tuning): number {
  const bulk = ({ radius, height }: typeof PIECE_SIZES.pawn) => radius * radius * height;
  return (figures.pawnMass * bulk(PIECE_SIZES[piece])) / bulk(PIECE_SIZES.pawn);
}

export function groundMaterial({ world }: Tuning): Material {
  return { mass: 1, friction: world.friction, bounce: world.bounce };
}

/** Null for the kinds that are swept and never have a body. */
export function bodySpecOf(entity: Entity, tuning: Tuning): BodySpec | null {
  const spec = undampedSpecOf(entity, tuning);
  if (!spec || entity.kind === 'player') return spec;
  const { material } = spec;
  material.linearDamping = (material.linearDamping ?? 0) + tuning.world.linearDamping;
  material.angularDamping = (material.angularDamping ?? 0) + tuning.world.angularDamping;
  return spec;
}

/** A new one each time, without the world's damping. */
function undampedSpecOf(entity: Entity, tuning: Tuning): BodySpec | null {
  switch (entity.kind) {
    case 'player': {
      // It steers by thrust alone. With friction it would cling to walls.
      const material = { ...solid(tuning, tuning.golem.mass), friction: 0, bounce: 0 };
      return { ...moving('player', GOLEM_SHAPE, material, entity.motion), mobility: 'upright' };
    }
    case 'sphere':
      return fixed('sphere', ball(SPHERE_RADIUS.shield), entity.position, tuning);
    case 'figure':
      return fixed('figure', figureShape(entity.piece), figureCenter(entity), tuning);
    case 'uprooted': {
      const material = { ...solid(tuning, figureMass(entity.piece, tuning)), angularDamping: 0.2 };
      return moving('prop', figureShape(entity.piece), material, entity.motion);
    }
    case 'bot': {
      const material = { ...solid(tuning, tuning.bots.mass), angularDamping: 1.5 };
      return moving('bot', ball(entity.radius), material, entity.motion);
    }
    case 'orb': {
      const { mass, gravityScale } = tuning.orb;
      const material = { mass, gravityScale, friction: 0, bounce: 0, reportedForce: 0 };
      return moving('orb', ball(ORB_RADIUS), material, entity.motion);
    }
    case 'prop':
      return moving('prop', PROPS[entity.prop].shape, propMaterial(entity, tuning), entity.motion);
    case 'toy': {
      const own = toyMaterial(entity.part, tuning);
      const material = { ...solid(tuning, own.mass), ...own };
      return moving('prop', TOY_SHAPES[entity.part], material, entity.motion);
    }
    case 'block': {
      const material = solid(tuning, tuning.wall.blockMass);
      const spec = moving('wall', LOOSE_BLOCK_SHAPE, material, entity.motion);
      return entity.slot === null
        ? spec
        : { ...spec, shape: box(BLOCK_HALF_SIZE), mobility: 'fixed' };
    }
    case 'slab': {
      const spec = moving('prop', SLAB_SHAPE, solid(tuning, tuning.giants.slabMass), entity.motion);
      return entity.slot === null ? spec : { ...spec, group: 'sphere', mobility: 'kinematic' };
    }
    case 'shard':
      return shardSpec(entity, tuning);
    case 'coin':
    case 'frame':
      return null;
  }
}

/** Reports contacts above twice its own weight, so lying still reports none. */
function solid(tuning: Tuning, mass: number): Material {
  return { ...groundMaterial(tuning), mass, reportedForce: 2 * mass * tuning.world.gravity };
}

/**
 * A fired shard passes golems, their loads and its like. Only it reports contacts: for the others,
 * what they can hurt does.
 */
function shardSpec(shard: Shard, tuning: Tuning): BodySpec {
  const mass = shard.source === 'rock' ? rockMass('shard', tuning) : tuning.shards.mass;
  const material = {
    ...groundMaterial(tuning),
    mass,
    linearDamping: SHARD_DAMPING,
    angularDamping: 1,
  };
  const { shape, coreRadius } = shardColliders(shard);
  const spec = moving(shard.isFired ? 'held' : 'shard', shape, material, shard.motion);
  if (shard.isFired) spec.material.reportedForce = FIXED_REPORTED_FORCE;
  spec.coreRadius = coreRadius;
  return spec;
}

function shardColliders({ source, index }: Shard): { shape: Shape; coreRadius: number } {
  if (source === 'rock') return ROCK_SHARD;
  const halfSize = shardShapes(source)[index]?.halfSize;
  if (!halfSize) throw new RangeError(`A ${source} has no shard ${index}.`);
  const meanHalfSize = (halfSize.x + halfSize.y + halfSize.z) / 3;
  return { shape: box(halfSize), coreRadius: CORE_SHARE * meanHalfSize };
}

/** Each piece has an equal share of the rock that it came from. */
function rockMass(piece: RockKind | 'shard', tuning: Tuning): number {
  const whole = ROCK_KINDS.find((kind) => ROCK_SPLITS[kind].into === piece);
  return whole ? rockMass(whole, tuning) / ROCK_SPLITS[whole].places.length : tuning.rocks.mass;
}

function propMaterial({ prop }: Prop, tuning: Tuning): Material {
  const mass = isRockKind(prop) ? rockMass(prop, tuning) : tuning.props[`${prop}Mass`];
  const bounce = tuning.props[`${prop}Bounce`] ?? tuning.world.bounce;
  return { ...solid(tuning, mass ?? 1), bounce, ...PROPS[prop].material };
}

function moving(group: Group, shape: Shape, material: Material, motion: Motion): BodySpec {
  const { position, rotation, velocity } = motion;
  return { group, shape, material, position, rotation, velocity, mobility: 'free' };
}

function fixed(group: Group, shape: Shape, position: Vec3, tuning: Tuning): BodySpec {
  const material = { ...groundMaterial(tuning), reportedForce: FIXED_REPORTED_FORCE };
  return { group, shape, material, position, mobility: 'fixed' };
}
