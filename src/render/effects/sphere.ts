// The great sphere: two shells of tiles around a burning heart, inside a shield dome.

import { reshaped } from '../../arena/shapes/loft';
import { SPHERE_RADIUS } from '../../arena/shapes/sizes';
import { progress, smoothstep } from '../../math/scalar';
import {
  UP,
  type Vec3,
  ZERO,
  atHeight,
  copy,
  distance,
  lerp,
  normalize,
  subtract,
  vec3,
} from '../../math/vec3';
import { spherePositionAt } from '../effect-state/last-places';
import type { Step } from '../effect-state/step-log';
import {
  type FrameContext,
  type Painter,
  elapsed,
  flareSince,
  secondsSince,
} from '../frame-context';
import { Batch } from '../gpu/batch';
import { Feedback, type Stamps } from '../gpu/feedback';
import type { Gpu } from '../gpu/gpu';
import { bar } from '../models/forms';
import { shapeGeometry } from '../models/model';
import { PALETTE, mixRgb } from '../palette';
import type { Domes } from './domes';

/** As in shaders/sphere/rings.glsl. */
const RINGS = 15;
const EQUATOR_TILES = 30;
const BUILD_SECONDS = 1.4;
const NO_HIT = { direction: UP, seconds: 9 };
const HEART_COLOR = mixRgb(PALETTE.amber, PALETTE.ember, 0.55);

function addTouches({ touches }: Step, stamps: Stamps): void {
  for (const { direction, kind, radians, strength } of touches) {
    const share = (channel: typeof kind) => (kind === channel ? strength : 0);
    stamps.add(ZERO).set('first', direction.x, direction.y, direction.z, radians);
    stamps.set('second', share('shield'), share('player'), share('core'));
  }
}

function createTiles(gpu: Gpu): Batch<'tile'> {
  const slab = bar([1, 1, 1]);
  const bevelled = [
    ...slab.slice(0, 3),
    ...reshaped(slab.slice(2), ({ x, z }) => vec3(x * 0.96, 1.6, z * 0.8)),
  ];
  const plate = reshaped(bevelled, ({ x, y, z }) => vec3(x, -z, y));
  return new Batch(gpu, {
    shader: 'sphere/tile',
    geometry: shapeGeometry(plate),
    fields: ['tile'],
    layer: 'solid',
    alsoIn: ['shadow', 'mirror'],
  });
}

function layTiles(tiles: Batch<'tile'>, center: Vec3, coreRadius: number): void {
  tiles.clear();
  for (let row = 0; row < 2 * RINGS; row++) {
    const count = Math.round(EQUATOR_TILES * Math.sin((((row % RINGS) + 0.5) / RINGS) * Math.PI));
    const radius = row < RINGS ? SPHERE_RADIUS.shield - 0.1 : coreRadius - 0.1;
    for (let column = 0; column < count; column++)
      tiles.add(center).set('tile', column, row, radius);
  }
}

function lastShieldHit(context: FrameContext): { direction: Vec3; seconds: number } {
  const hit = context.effectState.recent.findLast(
    ({ event }) => event.type === 'hit' && event.shielded,
  );
  if (hit?.event.type !== 'hit') return NO_HIT;
  const direction = normalize(subtract(hit.event.position, context.state.sphere.position));
  return { direction, seconds: secondsSince(context, hit.tick) };
}

function glowHeart(context: FrameContext, position: Vec3, life: number, warning: number): void {
  const { glows, state } = context;
  const { radius, hitTick } = state.sphere;
  const size = radius / SPHERE_RADIUS.core;
  const color = mixRgb(HEART_COLOR, PALETTE.danger, Math.min(warning * 3, 1));
  // The camera can pass through a boss, whose core would then blind it.
  const shown = state.giant ? smoothstep(3, 7, distance(context.eye, position)) : 1;
  const flare = shown * (1 + flareSince(context, hitTick, 0.2) + warning * 2 * context.glare);
  glows.halo(position, (0.8 + life * 1.25) * size, color, (1.5 + 3 * life) * flare, {
    ripple: 0.5,
  });
  glows.halo(position, (0.5 + life * 1.3) * size, color, 1.2 * flare, { rim: 1, ripple: 1 });

  const light =
    state.sphere.shield > 0 ? mixRgb(PALETTE.teal, color, Math.min(warning * 3, 1)) : color;
  glows.light(lerp(position, atHeight(position, 0), 0.6), light, 15 * life * flare, 13);
  if (state.giant) return;
  glows.mark('sigil', position, 3, light, 0.15 + life * 0.9 + warning * 3, { progress: warning });
}

export function createSphere(gpu: Gpu, domes: Domes): Painter {
  const tiles = createTiles(gpu);
  let laid: { center: Vec3; radius: number } | undefined;
  const memory = new Feedback(gpu, {
    name: 'sphereMemory',
    width: 64,
    height: 32,
    texels: 'bytes',
    mixShader: 'sphere/remember',
    memorySteps: 90,
    stamping: {
      shader: 'sphere/stamp',
      area: { x: -1, y: -1, width: 2, height: 2 },
      addStamps: addTouches,
    },
    prepare: ({ spin }, mixer) => mixer.setUniform('turning', [spin, 0, 0, 0]),
  });

  return (context) => {
    const { sphere, round } = context.state;
    const { spin, spinStep, open } = context.effectState.sphere;
    const center = spherePositionAt(context);
    if (laid?.radius !== sphere.radius || distance(laid.center, center) > 0) {
      laid = { center: copy(center), radius: sphere.radius };
      layTiles(tiles, center, sphere.radius);
    }
    memory.catchUp(context.effectState.log);

    const built =
      round.number > 1 ? progress(0, BUILD_SECONDS, secondsSince(context, round.startTick)) : 1;
    const warning = sphere.ringWarning.left > 0 ? elapsed(context, sphere.ringWarning) : 0;
    const sinceCore = sphere.core > 0 ? 0 : secondsSince(context, sphere.coreDeadTick);
    const sinceShield =
      sphere.shield > 0 ? sinceCore : secondsSince(context, sphere.shieldBrokenTick);
    tiles.setUniform('turning', [
      spin - spinStep * (1 - context.blend),
      open,
      built,
      Math.min(warning * 3, 1),
    ]);
    tiles.setUniform('peeling', [Math.min(sinceShield, 9), Math.min(sinceCore, 9), 0, 0]);

    glowHeart(context, center, built * smoothstep(0.8, 0, sinceCore), warning);
    const strength = built * (1 - open) * smoothstep(0.4, 0, sinceShield);
    domes.add(
      'honeycomb',
      sphere.position,
      SPHERE_RADIUS.shield + 0.4 + sinceShield * 5,
      strength,
      lastShieldHit(context),
    );
  };
}
