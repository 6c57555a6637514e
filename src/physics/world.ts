import RAPIER from '@dimforge/rapier3d-compat';
import { vec3 } from '../math/vec3';
import {
  type Group,
  type GroupMatrix,
  colliderBits,
  coreBits,
  defaultMatrix,
  setPair,
} from './groups';
import { skipSoftBodyCleanup, stepRigidBodies } from './shortcuts';

/** Chosen by the caller. Rapier's own handles never leave this folder. */
export type BodyId = number;

export interface Body {
  rigid: RAPIER.RigidBody;
  collider: RAPIER.Collider;
  /** A second collider, which meets only the cores of other bodies. */
  core: RAPIER.Collider | null;
  group: Group;
  /** As Rapier has it, so that setting it to the same again costs no call. */
  softCcdDistance: number;
}

export interface Physics {
  world: RAPIER.World;
  eventQueue: RAPIER.EventQueue;
  matrix: GroupMatrix;
  bodies: Map<BodyId, Body>;
  idOfCollider: Map<RAPIER.ColliderHandle, BodyId>;
  /** Lets a caller that has a clock time each step. It must call `step` once. */
  aroundStep?: (step: () => void) => void;
}

export interface WorldSettings {
  /** Downward, in m/s². */
  gravity: number;
  solverIterations: number;
  stepSeconds: number;
}

export function createPhysics(settings: WorldSettings): Physics {
  const physics = wrapWorld(new RAPIER.World(vec3()), defaultMatrix());
  configureWorld(physics, settings);
  return physics;
}

export function wrapWorld(world: RAPIER.World, matrix: GroupMatrix): Physics {
  skipSoftBodyCleanup(world);
  const eventQueue = new RAPIER.EventQueue(true);
  return { world, eventQueue, matrix, bodies: new Map(), idOfCollider: new Map() };
}

export function configureWorld({ world }: Physics, settings: WorldSettings): void {
  world.gravity = vec3(0, -settings.gravity, 0);
  world.numSolverIterations = settings.solverIterations;
  world.timestep = settings.stepSeconds;
}

/** Edits the matrix, also for the bodies that exist. */
export function setGroupsCollide(physics: Physics, a: Group, b: Group, collides: boolean): void {
  setPair(physics.matrix, a, b, collides);
  for (const body of physics.bodies.values()) {
    if (body.group !== a && body.group !== b) continue;
    applyGroup(physics, body);
    body.rigid.wakeUp();
  }
}

export function applyGroup({ matrix }: Physics, { collider, core, group }: Body): void {
  collider.setCollisionGroups(colliderBits(matrix, group));
  core?.setCollisionGroups(coreBits(matrix, group));
}

export function wakeAll(physics: Physics): void {
  for (const { rigid } of physics.bodies.values()) rigid.wakeUp();
}

export function stepWorld({ world, eventQueue, aroundStep }: Physics): void {
  if (aroundStep) aroundStep(() => stepRigidBodies(world, eventQueue));
  else stepRigidBodies(world, eventQueue);
}

/** WASM memory is not garbage-collected, so a world that is not freed leaks. */
export function freePhysics(physics: Physics): void {
  physics.bodies.clear();
  physics.idOfCollider.clear();
  physics.eventQueue.free();
  physics.world.free();
}
