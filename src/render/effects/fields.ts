import type { Volume } from '../../arena/fields';
import type { FieldView } from '../../game/view/world-view';
import { fromYaw, rotate } from '../../math/quat';
import { clamp, mix } from '../../math/scalar';
import { type Vec3, add, atHeight, length, normalize, vec3 } from '../../math/vec3';
import type { FrameContext, Painter } from '../frame-context';
import type { Batch } from '../gpu/batch';
import { CulledBatch } from '../gpu/culled-batch';
import { type Geometry, numberedSquares } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { type FieldLook, lookOf } from './field-look';

type FieldBatch = Batch<'tint' | 'flow' | 'form'>;

/** 8 squares each, as in shaders/field/streaks.vert.glsl. */
const RIBBONS = 110;
const CUBE_DIVISIONS = 12;
const CORE_RADIUS = { resting: 0.2, acting: 0.6 };
/** In crossings of the volume per second. */
const PACE = { least: 0.06, most: 2, pull: 0.45, push: 2.5 };

function dividedCube(): Geometry {
  const values: number[] = [];
  const indices: number[] = [];
  const line = CUBE_DIVISIONS + 1;
  for (let face = 0; face < 6; face++) {
    for (let knot = 0; knot < line * line; knot++) {
      const [u, v] = [knot % line, Math.floor(knot / line)];
      const onFace = [u, v, face < 3 ? 0 : CUBE_DIVISIONS].map((n) => (2 * n) / CUBE_DIVISIONS - 1);
      const at = values.length / 3;
      values.push(...onFace.slice(face % 3), ...onFace.slice(0, face % 3));
      if (u > 0 && v > 0) indices.push(at, at - 1, at - line, at - 1, at - line - 1, at - line);
    }
  }
  return { attributes: { position: { size: 3, values } }, indices };
}

/** Fields hold plain points, and one of those makes shared code allocate for every vector. */
function asVector({ x, y, z }: Vec3): Vec3 {
  return vec3(x, y, z);
}

function halfSizeOf(volume: Volume): Vec3 {
  if (volume.type === 'box') return asVector(volume.halfSize);
  return vec3(volume.radius, volume.radius, volume.radius);
}

function describe(batch: FieldBatch, { volume }: FieldView, look: FieldLook): void {
  const { color, strength, drift, thickness, point } = look;
  const { x, y, z } = halfSizeOf(volume);
  const crossing = vec3(drift.x / (2 * x), drift.y / (2 * y), drift.z / (2 * z));
  const direction = normalize(crossing);
  const pull = point ? Math.sign(point.strength) : 0;
  const pace = clamp(length(crossing) * 0.6, PACE.least, PACE.most);
  batch.setColor('tint', color, 1, strength);
  batch.set('flow', direction.x, direction.y, direction.z, [PACE.push, pace, PACE.pull][pull + 1]);
  batch.set('form', Number(volume.type === 'sphere'), pull, thickness);
}

/** Draws its footprint, if it reaches the floor. A well's fills up as the fling nears. */
function markFloor({ glows, fight }: FrameContext, field: FieldView, look: FieldLook): void {
  const { position, volume, phase } = field;
  const { color, strength, thickness, point } = look;
  const half = halfSizeOf(volume);
  if (Math.abs(position.y) > half.y) return;
  const radius =
    volume.type === 'sphere' ? Math.sqrt(half.y ** 2 - position.y ** 2) : Math.min(half.x, half.z);

  if (point) {
    const progress = phase === 'warning' ? (field.progress ?? 0) : 0;
    const brightness = 1.6 * Math.max(strength - 0.1, 0);
    glows.mark('sigil', position, radius, color, brightness, { progress, cover: brightness / 3 });
    return;
  }
  glows.light(atHeight(position, 1.2), color, 5 * strength, radius + 3);
  const shine = 1 - 0.45 * fight;
  if (thickness >= 0.5) {
    glows.mark('water', position, radius * 1.05, color, (0.2 + 0.6 * strength) * shine, {
      cover: 0.8,
    });
    return;
  }
  glows.mark('pool', position, radius * 1.4, color, 0.3 * strength, { cover: thickness * 0.6 });
  glows.mark('sigil', position, radius, color, (0.8 + 1.6 * strength) * shine);
}

function paintCore(
  context: FrameContext,
  shells: FieldBatch,
  field: FieldView,
  look: FieldLook,
): void {
  const { glows } = context;
  const { color, strength, point } = look;
  const center = add(field.position, rotate(fromYaw(field.yaw), point?.offset ?? vec3()));
  const radius = mix(CORE_RADIUS.resting, CORE_RADIUS.acting, strength);
  shells.add(center, undefined, radius).setColor('tint', color, 1, 1);
  shells.set('flow').set('form', 1, 0, 0, 1);
  glows.halo(center, radius * 3.4, color, 0.5, { rim: 0.35, ripple: 1 });
  glows.light(center, color, 34 * strength * strength, 10);
  if (field.phase !== 'warning') return;
  // A shell closes on the core, which it reaches as the fling begins.
  const passed = field.progress ?? 0;
  glows.halo(center, mix(4, radius, passed), color, 1.2 * passed, { rim: 1, ripple: 0.6 });
}

export function createFields(gpu: Gpu): Painter {
  const batchOf = (shader: string, geometry: Geometry): FieldBatch =>
    new CulledBatch(gpu, {
      radius: 2,
      shader,
      geometry,
      fields: ['tint', 'flow', 'form'],
      layer: 'glow',
      blend: 'over',
      isTwoSided: true,
    });
  const streaks = batchOf('field/streaks', numberedSquares(RIBBONS * 8));
  const shells = batchOf('field/shell', dividedCube());

  return (context) => {
    streaks.clear();
    shells.clear();
    for (const stored of context.state.fields) {
      if (stored.phase === 'absent') continue;
      const field = { ...stored, position: asVector(stored.position) };
      const look = lookOf(field);
      // The shell of a point's wide reach would veil the whole view, so it shows its core.
      for (const batch of look.point ? [streaks] : [streaks, shells]) {
        batch.add(field.position, fromYaw(field.yaw), halfSizeOf(field.volume));
        describe(batch, field, look);
      }
      if (look.point) paintCore(context, shells, field, look);
      markFloor(context, field, look);
    }
  };
}
