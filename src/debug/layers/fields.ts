import type { FieldEffect } from '../../arena/fields';
import type { Field } from '../../game/core/state';
import { effectInWorld, gravityAt, windOn } from '../../game/fields/overrides';
import type { FieldPhase } from '../../game/view/names';
import { fromYaw, rotate } from '../../math/quat';
import { ZERO, add, length, scale, subtract, vec3 } from '../../math/vec3';
import { COLORS } from '../colors';
import type { Layer } from './layer';

const PHASE_COLORS: Record<FieldPhase, number> = {
  absent: COLORS.slate,
  resting: COLORS.blue,
  acting: COLORS.cyan,
  warning: COLORS.yellow,
  flinging: COLORS.red,
};

/** Where arrows stand, as shares of the way from a field's centre to its side. */
const SAMPLES = [-0.45, 0.45].flatMap((x) =>
  [-0.45, 0.45].flatMap((y) => [-0.45, 0.45].map((z) => vec3(x, y, z))),
);
/** The acceleration, in m/s², whose arrow is 1 m long. Four times as much doubles the length. */
const METRE_ACCELERATION = 20;

function describe({ preset, phase, priority, inside, effect }: Field): string {
  const overrides: (keyof FieldEffect)[] = ['gravity', 'linearDamping', 'angularDamping', 'wind'];
  const title = preset ?? overrides.filter((name) => effect[name]).join(', ');
  return `${title} · ${phase}\npriority ${priority}, ${inside.length} inside`;
}

export const FIELDS: Layer = {
  legend: PHASE_COLORS,
  draw(sketch, { game }) {
    const usualGravity = vec3(0, -game.tuning.world.gravity, 0);
    for (const field of game.state.fields) {
      const { position, volume, phase } = field;
      const isOn = phase !== 'absent' && phase !== 'resting';
      const pen = { color: PHASE_COLORS[phase], width: 2, opacity: isOn ? 1 : 0.6 };
      const rotation = fromYaw(field.yaw);
      const isBox = volume.type === 'box';
      const shape = isBox ? volume : { type: 'ball' as const, radius: volume.radius };
      sketch.shape(shape, { position, rotation }, pen);
      sketch.label(describe(field), position, pen.color);
      if (!isOn) continue;

      // The arrows show what this field alone adds for a body at rest.
      const effects = [effectInWorld(field)];
      const reach = isBox ? volume.halfSize : vec3(volume.radius, volume.radius, volume.radius);
      for (const { x, y, z } of SAMPLES) {
        const point = add(position, rotate(rotation, vec3(x * reach.x, y * reach.y, z * reach.z)));
        const pull = subtract(gravityAt(effects, point, usualGravity), usualGravity);
        const push = add(pull, windOn(effects, ZERO));
        const strength = length(push);
        if (strength === 0) continue;
        sketch.arrow(point, scale(push, 1 / Math.sqrt(strength * METRE_ACCELERATION)), pen);
      }
    }
  },
};
