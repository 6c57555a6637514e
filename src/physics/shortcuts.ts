// All that reaches past Rapier's public interface, to spare work or garbage.
// tests/physics/shortcuts.test.js holds each equal to the plain call: check it when Rapier is upgraded.

import RAPIER from '@dimforge/rapier3d-compat';
import { NO_ROTATION, type Quat, type ReadonlyQuat } from '../math/quat';
import { type ReadonlyVec3, type Vec3, ZERO, set, vec3 } from '../math/vec3';
import { type Shape, type Sweep, toRapierShape } from './shapes';

type RawShape = ReturnType<RAPIER.Shape['intoRaw']>;
type RawVector = ReturnType<typeof RAPIER.VectorOps.intoRaw>;
type RawRotation = ReturnType<typeof RAPIER.RotationOps.intoRaw>;

/** Where Rapier 0.21 keeps a body in its memory, in words of four bytes. */
const LAYOUT = {
  /** From the start of a set of bodies to the address of their array. */
  array: 122,
  stride: 116,
  rotation: 4,
  position: 8,
  isSleeping: 32,
  velocity: 74,
};

/** The world's queries pass a filter even when given none, and each candidate then calls it. */
const NO_HOOK = undefined as never;
const NO_FLAGS = 0;
const RAPIER_IMPORTS = './rapier_wasm3d_bg.js';

let memory: WebAssembly.Memory;
let words = new Uint32Array();
let floats = new Float32Array();
/** The low half of a handle's bits is the body's index. */
const handleBits = new DataView(new ArrayBuffer(8));

/** Rapier makes and frees an object in its memory for each vector of each call. These are kept. */
let kept: { point: RawVector; direction: RawVector; noRotation: RawRotation };
const keptBalls = new Map<number, RawShape>();
const MOST_KEPT_BALLS = 64;
/** A shape cast's time of impact, its two points, and its two normals. */
const hitParts = new Float32Array(13);

/** `RAPIER.init`, which tells nobody the memory of the module that it makes. */
export async function initRapier(): Promise<void> {
  // eslint-disable-next-line no-restricted-globals -- only to find Rapier's own memory
  const engine = WebAssembly;
  const { instantiate } = engine;
  async function instantiateAndNoteMemory(bytes: BufferSource, imports = {}) {
    const made = await instantiate(bytes, imports);
    // Others may start a module meanwhile, as Node does for `fetch`.
    if (RAPIER_IMPORTS in imports) memory = made.instance.exports.memory as WebAssembly.Memory;
    return made;
  }
  Object.assign(engine, { instantiate: instantiateAndNoteMemory });
  await RAPIER.init().finally(() => Object.assign(engine, { instantiate }));

  const [point, direction] = [RAPIER.VectorOps.intoRaw(ZERO), RAPIER.VectorOps.intoRaw(ZERO)];
  kept = { point, direction, noRotation: RAPIER.RotationOps.intoRaw(NO_ROTATION) };
}

/** Each removal would check every collider, in search of ones that a soft body took with it. */
export function skipSoftBodyCleanup(world: RAPIER.World): void {
  world.colliders.unmapRemovedColliders = () => undefined;
}

/**
 * `world.step` does this, and then walks every body and collider in search of ones that a torn
 * soft body made. That walk is a fifth of the step's time.
 */
export function stepRigidBodies(world: RAPIER.World, eventQueue: RAPIER.EventQueue): void {
  world.physicsPipeline.raw.stepWithEvents(
    fill(kept.direction, world.gravity),
    world.integrationParameters.raw,
    world.islands.raw,
    world.broadPhase.raw,
    world.narrowPhase.raw,
    world.bodies.raw,
    world.colliders.raw,
    world.softBodies.raw,
    world.impulseJoints.raw,
    world.multibodyJoints.raw,
    world.ccdSolver.raw,
    eventQueue.raw,
    NO_HOOK,
    NO_HOOK,
    NO_HOOK,
  );
}

function floatAt(word: number): number {
  return floats[word] ?? 0;
}

function wordOfBody(world: RAPIER.World, rigid: RAPIER.RigidBody): number {
  // Memory that grows leaves its old views empty.
  if (words.length === 0) {
    words = new Uint32Array(memory.buffer);
    floats = new Float32Array(memory.buffer);
  }
  const { __wbg_ptr: setAddress } = world.bodies.raw as unknown as { __wbg_ptr: number };
  const arrayAddress = words[setAddress / 4 + LAYOUT.array] ?? 0;
  handleBits.setFloat64(0, rigid.handle, true);
  return arrayAddress / 4 + handleBits.getUint32(0, true) * LAYOUT.stride;
}

export interface BodyMotion {
  position: Vec3;
  rotation: Quat;
  velocity: Vec3;
}

/**
 * A sleeper gives only its velocity, which is zero. Rapier's getters would call back into
 * JavaScript for each of the ten numbers, and allocate it.
 */
export function readMotion(world: RAPIER.World, rigid: RAPIER.RigidBody, out: BodyMotion): void {
  const body = wordOfBody(world, rigid);
  const isSleeping = ((words[body + LAYOUT.isSleeping] ?? 0) & 0xff) !== 0;
  if (isSleeping) {
    set(out.velocity, 0, 0, 0);
    return;
  }
  readVector(body + LAYOUT.position, out.position);
  readVector(body + LAYOUT.velocity, out.velocity);
  readVector(body + LAYOUT.rotation, out.rotation);
  out.rotation.w = floatAt(body + LAYOUT.rotation + 3);
}

function readVector(word: number, out: Vec3): void {
  out.x = floatAt(word);
  out.y = floatAt(word + 1);
  out.z = floatAt(word + 2);
}

function fill(raw: RawVector, { x, y, z }: ReadonlyVec3): RawVector {
  raw.x = x;
  raw.y = y;
  raw.z = z;
  return raw;
}

function rawRotation(rotation: ReadonlyQuat): RawRotation {
  return rotation === NO_ROTATION ? kept.noRotation : RAPIER.RotationOps.intoRaw(rotation);
}

function rawShape(shape: Shape): RawShape {
  if (shape.type !== 'ball') return toRapierShape(shape).intoRaw();
  if (keptBalls.size > MOST_KEPT_BALLS) {
    for (const raw of keptBalls.values()) raw.free();
    keptBalls.clear();
  }
  const raw = keptBalls.get(shape.radius) ?? toRapierShape(shape).intoRaw();
  keptBalls.set(shape.radius, raw);
  return raw;
}

function freeUnlessKept(shape: Shape, outline: RawShape, turn: RawRotation): void {
  if (shape.type !== 'ball') outline.free();
  if (turn !== kept.noRotation) turn.free();
}

/** `rigid.setLinvel`, which wakes the body. */
export function setVelocity(
  world: RAPIER.World,
  rigid: RAPIER.RigidBody,
  velocity: ReadonlyVec3,
): void {
  world.bodies.raw.rbSetLinvel(rigid.handle, fill(kept.direction, velocity), true);
}

interface ColliderHit {
  collider: RAPIER.Collider | null;
  fraction: number;
}

/** `world.castRay` against solid shapes, as far as `travel` reaches. */
export function firstOnRay(
  world: RAPIER.World,
  from: ReadonlyVec3,
  travel: ReadonlyVec3,
  groups: number,
): ColliderHit | null {
  const raw = world.broadPhase.raw.castRay(
    world.narrowPhase.raw,
    world.bodies.raw,
    world.colliders.raw,
    fill(kept.point, from),
    fill(kept.direction, travel),
    1,
    true,
    NO_FLAGS,
    groups,
    null,
    null,
    NO_HOOK,
  );
  if (!raw) return null;
  const hit = { collider: world.colliders.get(raw.colliderHandle()), fraction: raw.timeOfImpact() };
  raw.free();
  return hit;
}

/** `world.castShape`, as far as `travel` reaches, for a shape that may leave what it starts in. */
export function firstOnSweep(
  world: RAPIER.World,
  { shape, from, travel, rotation = NO_ROTATION }: Sweep,
  groups: number,
): (ColliderHit & { point: Vec3; normal: Vec3 }) | null {
  const outline = rawShape(shape);
  const turn = rawRotation(rotation);
  const raw = world.broadPhase.raw.castShape(
    world.narrowPhase.raw,
    world.bodies.raw,
    world.colliders.raw,
    fill(kept.point, from),
    turn,
    fill(kept.direction, travel),
    outline,
    0,
    1,
    false,
    NO_FLAGS,
    groups,
    null,
    null,
    NO_HOOK,
  );
  freeUnlessKept(shape, outline, turn);
  if (!raw) return null;
  const collider = world.colliders.get(raw.colliderHandle());
  raw.getComponents(hitParts);
  raw.free();
  const point = vec3(hitParts[1], hitParts[2], hitParts[3]);
  const normal = vec3(hitParts[7], hitParts[8], hitParts[9]);
  return { collider, fraction: hitParts[0] ?? 0, point, normal };
}

/** `world.intersectionsWithShape`, without the colliders that were removed since the last step. */
export function collidersIn(
  world: RAPIER.World,
  shape: Shape,
  position: ReadonlyVec3,
  rotation: ReadonlyQuat,
  groups: number,
): RAPIER.Collider[] {
  const colliders: RAPIER.Collider[] = [];
  const outline = rawShape(shape);
  const turn = rawRotation(rotation);
  world.broadPhase.raw.intersectionsWithShape(
    world.narrowPhase.raw,
    world.bodies.raw,
    world.colliders.raw,
    fill(kept.point, position),
    turn,
    outline,
    (handle: RAPIER.ColliderHandle) => {
      const collider = world.colliders.get(handle);
      if (collider) colliders.push(collider);
      return true;
    },
    NO_FLAGS,
    groups,
    null,
    null,
    NO_HOOK,
  );
  freeUnlessKept(shape, outline, turn);
  return colliders;
}
