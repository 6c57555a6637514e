import { type PlacementOf, placementsOf } from '../../arena/arena';
import { TICK_SECONDS } from '../../game/command';
import { fromYaw, invert, rotate } from '../../math/quat';
import { type Vec3, add, length, subtract, vec3 } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import type { Geometry } from '../gpu/drawing';
import { Feedback } from '../gpu/feedback';
import type { Gpu } from '../gpu/gpu';
import { STEP_SECONDS } from '../memory/step-log';
import { type Painter, perArena } from '../moment';
import { PALETTE } from '../palette';

/** As in shaders/flag/cloth.glsl. */
const KNOTS = { width: 20, height: 14 };
const ROUNDS_PER_STEP = 4;
const HEAD_RADIUS = 0.62;
const WISP_RADIUS = 0.3;
const WISP_COLORS = [PALETTE.teal, PALETTE.amber, PALETTE.violet];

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
function wispAt(wisp: number, seconds: number): Vec3 {
  const angle = seconds * (0.7 + wisp * 0.17) + wisp * 2.1;
  return vec3(
    -2.9 + Math.cos(angle) * (1.3 - wisp * 0.2),
    1.75 + wisp * 0.7,
    Math.sin(angle) * 1.1,
  );
}

function inFlagSpace({ position, yaw }: PlacementOf<'flag'>, point: Vec3): Vec3 {
  return rotate(invert(fromYaw(yaw)), subtract(point, position));
}

/** All flags show one cloth, which the head that is nearest to any of them pushes. */
export function createFlags(gpu: Gpu): Painter {
  let flags: PlacementOf<'flag'>[] = [];
  const banners = new Batch(gpu, {
    shader: 'flag/flag',
    geometry: clothGeometry(),
    fields: [],
    layer: 'solid',
    alsoIn: ['shadow'],
    isTwoSided: true,
  });
  const hoist = perArena((arena) => {
    flags = placementsOf(arena, 'flag');
    banners.clear();
    for (const { position, yaw } of flags) banners.add(position, fromYaw(yaw));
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
      const [head = vec3(0, -9, 0)] = flags
        .flatMap((flag) => heads.map((point) => inFlagSpace(flag, point)))
        .sort((a, b) => length(a) - length(b));
      const wisps = WISP_COLORS.map((_, wisp) => wispAt(wisp, seconds));
      const pushers = wisps.flatMap(({ x, y, z }) => [x, y, z, WISP_RADIUS + 0.08]);
      mixer.setUniform('timing', [seconds, duration, 0, 0]);
      mixer.setUniform('pushers', [...pushers, head.x, head.y, head.z, HEAD_RADIUS]);
    },
  });

  return ({ arena, memory, glows, seconds }) => {
    hoist(arena);
    if (flags.length > 0 || gpu.isRehearsing) cloth.catchUp(memory.log);
    for (const { position, yaw } of flags) {
      WISP_COLORS.forEach((color, wisp) => {
        const center = add(position, rotate(fromYaw(yaw), wispAt(wisp, seconds)));
        glows.halo(center, WISP_RADIUS, color, 1, { rim: 0.8, ripple: 0.6 });
        glows.halo(center, WISP_RADIUS * 1.4, color, 2);
        glows.light(center, color, 1.3, 3);
      });
    }
  };
}
