import { type Vec3, addScaled, dot, subtract } from '../../math/vec3';
import { type JointListing, listJoints } from '../../physics/joints';
import { COLORS } from '../colors';
import type { Layer } from './layer';

const TYPE_COLORS: Record<JointListing['type'], number> = {
  hinge: COLORS.lime,
  slider: COLORS.orange,
  other: COLORS.violet,
};

const PIVOT = { type: 'ball', radius: 0.1 } as const;
const DEGREES_PER_RADIAN = 180 / Math.PI;

function describe({ type, limits, holderAnchor, bodyAnchor, axis }: JointListing): string | null {
  if (!limits) return null;
  if (type === 'hinge') {
    return `hinge\n${limits.map((limit) => `${Math.round(limit * DEGREES_PER_RADIAN)}°`).join(' to ')}`;
  }
  const travel = dot(subtract(bodyAnchor, holderAnchor), axis);
  return `slider at ${travel.toFixed(1)} m\n${limits.map((limit) => limit.toFixed(1)).join(' to ')} m`;
}

/** A slider's rail, or a stretch of a hinge's axis. */
function axisEnds({ type, limits, holderAnchor, axis }: JointListing): [Vec3, Vec3] {
  const [from, to] = type === 'slider' && limits ? limits : [-1, 1];
  return [addScaled(holderAnchor, axis, from), addScaled(holderAnchor, axis, to)];
}

export const JOINTS: Layer = {
  legend: {
    hinge: TYPE_COLORS.hinge,
    slider: TYPE_COLORS.slider,
    'ball, spring, rope or plane': TYPE_COLORS.other,
  },
  draw(sketch, { game, bodies }) {
    for (const joint of listJoints(game.physics)) {
      const { holderAnchor, bodyAnchor } = joint;
      const pen = { color: TYPE_COLORS[joint.type], width: 2.5 };
      const center = bodies.find(({ id }) => id === joint.bodyId)?.position ?? bodyAnchor;
      sketch.shape(PIVOT, { position: holderAnchor }, pen);
      sketch.line(holderAnchor, bodyAnchor, pen);
      sketch.line(bodyAnchor, center, { ...pen, width: 1.5 });

      const text = describe(joint);
      if (text === null) continue;
      const ends = axisEnds(joint);
      sketch.line(...ends, pen);
      for (const end of ends) sketch.star(end, 0.15, pen);
      sketch.label(text, ends[1], pen.color);
    }
  },
};
