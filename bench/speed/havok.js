// The pile in Havok, through its own functions with no Babylon between, at default settings.

import { readFileSync } from 'node:fs';
import HavokPhysics from '@babylonjs/havok';
import { TICK_SECONDS } from '../../src/game/core/command';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { vec3 } from '../../src/math/vec3';
import { hullOf } from './pile.js';

const ORIGIN = [0, 0, 0];
const UNTURNED = [0, 0, 0, 1];

const triple = ({ x, y, z }) => [x, y, z];

export function loadHavok() {
  const file = new URL('HavokPhysics.wasm', import.meta.resolve('@babylonjs/havok'));
  return HavokPhysics({ wasmBinary: readFileSync(file) });
}

function hullShape(havok, shape) {
  const points = hullOf(shape);
  const address = havok._malloc(points.byteLength);
  havok.HEAPF32.set(points, address / Float32Array.BYTES_PER_ELEMENT);
  const [, hull] = havok.HP_Shape_CreateConvexHull(address, points.length / 3);
  havok._free(address);
  return hull;
}

function boxShape(havok, { halfSize }) {
  const size = triple(halfSize).map((half) => 2 * half);
  return havok.HP_Shape_CreateBox(ORIGIN, UNTURNED, size)[1];
}

/** `colliders` is `hulls`, or `boxes` for the game's own. */
export function havokPile(havok, pile, colliders) {
  const [, world] = havok.HP_World_Create();
  havok.HP_World_SetGravity(world, [0, -DEFAULT_TUNING.world.gravity, 0]);

  function addBody(shape, motionType, pose) {
    const [, body] = havok.HP_Body_Create();
    havok.HP_Body_SetShape(body, shape);
    havok.HP_Body_SetMotionType(body, motionType);
    havok.HP_Body_SetQTransform(body, pose);
    havok.HP_World_AddBody(world, body, false);
    return body;
  }

  // Wide enough for the largest pile, whose shards roll far.
  const slab = boxShape(havok, { halfSize: vec3(48, 1, 48) });
  const floor = addBody(slab, havok.MotionType.STATIC, [[0, -1, 0], UNTURNED]);
  const shards = pile.map(({ shape, position, rotation, velocity, spin }) => {
    const collider = colliders === 'hulls' ? hullShape(havok, shape) : boxShape(havok, shape);
    const pose = [triple(position), [...triple(rotation), rotation.w]];
    const body = addBody(collider, havok.MotionType.DYNAMIC, pose);
    const [, [center, , inertia, axes]] = havok.HP_Shape_BuildMassProperties(collider);
    havok.HP_Body_SetMassProperties(body, [center, DEFAULT_TUNING.shards.mass, inertia, axes]);
    havok.HP_Body_SetLinearVelocity(body, triple(velocity));
    havok.HP_Body_SetAngularVelocity(body, triple(spin));
    havok.HP_Body_SetActivationControl(body, havok.ActivationControl.ALWAYS_ACTIVE);
    return body;
  });

  return {
    step: () => havok.HP_World_Step(world, TICK_SECONDS),
    positions: () => shards.map((body) => vec3(...havok.HP_Body_GetPosition(body)[1])),
    free() {
      for (const body of [floor, ...shards]) {
        havok.HP_World_RemoveBody(world, body);
        havok.HP_Body_Release(body);
      }
      havok.HP_World_Release(world);
    },
  };
}
