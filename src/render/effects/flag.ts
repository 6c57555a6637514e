import { placementsOf } from '../../arena/arena';
import { TICK_SECONDS } from '../../game/core/command';
import { type Quat, fromYaw, invert, quat, rotate } from '../../math/quat';
import {
  type ReadonlyVec3,
  type Vec3,
  add,
  copy,
  length,
  set,
  subtract,
  vec3,
} from '../../math/vec3';
import { STEP_SECONDS } from '../effect-state/step-log';
import { type FrameContext, type Painter, perArena } from '../frame-context';
import { CulledBatch } from '../gpu/culled-batch';
import { Feedback } from '../gpu/feedback';
import type { Geometry } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { PALETTE } from '../palette';

/** As in shaders/flag/cloth.glsl. */
const KNOTS = { width: 20, height: 14 };
const ROUNDS_PER_STEP = 4;
/** From the foot of its pole. */
const FLAG_REACH = 6.5;
const HEAD_RADIUS = 0.62;
const WISP_RADIUS = 0.3;
const WISP_COLORS = [PALETTE.teal, PALETTE.amber, PALETTE.violet];
const WISP_SHELL = { rim: 0.8, ripple: 0.6 };
const OUT_OF_REACH = vec3(0, -9, 0);

interface Flag {
  position: ReadonlyVec3;
  rotation: Quat;
}

const spot = vec3();
const nearestSpot = vec3();
const unturn = quat();
/** The centre and radius of each wisp, and then of the head. */
const pushers: number[] = [];

function clothGeometry(): Geometry {
  const { width, height } = KNOTS;
  const knots = Array.from({ length: width * height }, (_, knot) => knot);
  const values = knots.flatMap((knot) => [knot % width, Math.floor(knot / width), 0]);
  const indices = knots
    .filter((knot) => knot % width < width - 1 && knot < width * (height - 1))
    .flatMap((knot) => [knot, knot + 1, knot + width, knot + 1, knot + width + 1, knot + width]);
  return { attributes: { position: { size: 3, values } }, indices };
}

/** Three balls of light swing to and fro against the cloth, in the flag's own space. */
function wispAt(wisp: number, seconds: number, out: Vec3): Vec3 {
  const angle = seconds * (0.7 + wisp * 0.17) + wisp * 2.1;
  const swing = Math.cos(angle) * (1.3 - wisp * 0.2);
  return set(out, -2.9 + swing, 1.75 + wisp * 0.7, Math.sin(angle) * 1.1);
}

/** In the space of the flag that it is nearest to. */
function nearestHead(flags: readonly Flag[], heads: readonly Vec3[]): ReadonlyVec3 {
  let nearest: Vec3 | undefined;
  for (const { position, rotation } of flags) {
    for (const head of heads) {
      rotate(invert(rotation, unturn), subtract(head, position, spot), spot);
      if (!nearest || length(spot) < length(nearest)) nearest = copy(spot, nearestSpot);
    }
  }
  return nearest ?? OUT_OF_REACH;
}

function setPusher(index: number, { x, y, z }: ReadonlyVec3, radius: number): void {
  pushers[index * 4] = x;
  pushers[index * 4 + 1] = y;
  pushers[index * 4 + 2] = z;
  pushers[index * 4 + 3] = radius;
}

function paintWisps({ glows, seconds }: FrameContext, { position, rotation }: Flag): void {
  WISP_COLORS.forEach((color, wisp) => {
    add(position, rotate(rotation, wispAt(wisp, seconds, spot), spot), spot);
    glows.halo(spot, WISP_RADIUS, color, 1, WISP_SHELL);
    glows.halo(spot, WISP_RADIUS * 1.4, color, 2);
    glows.light(spot, color, 1.3, 3);
  });
}

/** All flags show one cloth, which the head that is nearest to any of them pushes. */
export function createFlags(gpu: Gpu): Painter {
  let flags: Flag[] = [];
  const banners = new CulledBatch(gpu, {
    radius: FLAG_REACH,
    shader: 'flag/flag',
    geometry: clothGeometry(),
    fields: [],
    layer: 'solid',
    alsoIn: ['shadow'],
    isTwoSided: true,
  });
  const hoist = perArena((arena) => {
    flags = placementsOf(arena, 'flag').map(({ position, yaw }) => ({
      position,
      rotation: fromYaw(yaw),
    }));
    banners.clear();
    for (const { position, rotation } of flags) banners.add(position, rotation);
  });

  const cloth = new Feedback(gpu, {
    ...KNOTS,
    name: 'flagCloth',
    texels: 'words',
    mixShader: 'flag/simulate',
    rounds: ROUNDS_PER_STEP,
    // Wind makes the cloth forget where it was within about this long.
    memorySteps: 75,
    prepare({ tick, heads }, mixer, round) {
      const duration = STEP_SECONDS / ROUNDS_PER_STEP;
      const seconds = tick * TICK_SECONDS + round * duration;
      for (let wisp = 0; wisp < WISP_COLORS.length; wisp++) {
        setPusher(wisp, wispAt(wisp, seconds, spot), WISP_RADIUS + 0.08);
      }
      setPusher(WISP_COLORS.length, nearestHead(flags, heads), HEAD_RADIUS);
      mixer.setUniform('timing', [seconds, duration, 0, 0]);
      mixer.setUniform('pushers', pushers);
    },
  });

  return (context) => {
    hoist(context.arena);
    if (flags.length > 0 || gpu.isWarmingUp) cloth.catchUp(context.effectState.log);
    for (const flag of flags) paintWisps(context, flag);
  };
}
