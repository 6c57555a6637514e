// The layers that show what the physics engine has.

import { rotate } from '../../math/quat';
import { clamp } from '../../math/scalar';
import { add, distance, length, scale } from '../../math/vec3';
import { massOf } from '../../physics/bodies';
import { type BodyListing, centerOfMass, listTouches } from '../../physics/listings';
import { COLORS, GROUP_COLORS } from '../colors';
import type { Layer, Sight } from './layer';

/** An arrow reaches to where the body would be after this long. */
const VELOCITY_SECONDS = 0.25;
const SLOWEST_SHOWN = 0.2;
/** The impulse, in N·s, whose arrow is 1 m long. Four times as much doubles the length. */
const METRE_IMPULSE = 50;
const HARD_IMPULSE = 100;

/** Lines show through everything, so far ones fade, or they would bury the near ones. */
function opacityOf(body: BodyListing, { eye }: Sight): number {
  const nearness = clamp(1.25 - distance(eye, body.position) / 40, 0.35, 1);
  return body.group === 'ground' || body.group === 'wall' ? nearness * 0.6 : nearness;
}

export const COLLIDERS: Layer = {
  legend: GROUP_COLORS,
  draw(sketch, sight) {
    for (const body of sight.bodies) {
      const pen = { color: GROUP_COLORS[body.group], opacity: opacityOf(body, sight) };
      sketch.shape(body.shape, body, pen);
    }
  },
};

export const CONTACTS: Layer = {
  legend: {
    [`a 1 m arrow is ${METRE_IMPULSE} N·s`]: COLORS.white,
    [`over ${HARD_IMPULSE} N·s`]: COLORS.red,
  },
  draw(sketch, { game }) {
    for (const { point, normal, impulse } of listTouches(game.physics)) {
      const isHard = impulse > HARD_IMPULSE;
      const pen = { color: isHard ? COLORS.red : COLORS.white, width: isHard ? 3 : 2 };
      // It pushes both ways. Upward, the arrow is not in the floor.
      const reach = Math.sqrt(impulse / METRE_IMPULSE) * (normal.y < 0 ? -1 : 1);
      sketch.star(point, 0.06, pen);
      if (impulse > 0) sketch.arrow(point, scale(normal, reach), pen);
      if (isHard) sketch.label(`${Math.round(impulse)} N·s`, point, pen.color);
    }
  },
};

export const VELOCITIES: Layer = {
  legend: { 'fast enough to hurt': COLORS.orange, harmless: COLORS.green },
  draw(sketch, { game, bodies }) {
    for (const { position, velocity } of bodies) {
      const speed = length(velocity);
      if (speed < SLOWEST_SHOWN) continue;
      const color = speed > game.tuning.impact.minSpeed ? COLORS.orange : COLORS.green;
      sketch.arrow(position, scale(velocity, VELOCITY_SECONDS), { color, width: 2 });
    }
  },
};

const ACTIVITY_COLORS = { awake: COLORS.yellow, asleep: COLORS.blue };

export const SLEEPING: Layer = {
  legend: ACTIVITY_COLORS,
  draw(sketch, { bodies }) {
    for (const body of bodies) {
      if (body.activity === 'fixed') continue;
      sketch.shape(body.shape, body, { color: ACTIVITY_COLORS[body.activity], width: 2 });
    }
  },
};

/** Farther off, or on shards, the labels would bury each other. */
const LABELLED_DISTANCE = 25;

export const CENTERS_OF_MASS: Layer = {
  legend: { 'a larger cross is heavier': COLORS.yellow },
  draw(sketch, { game: { physics }, bodies, eye }) {
    for (const { id, group, activity, position, rotation } of bodies) {
      if (activity === 'fixed') continue;
      const center = add(position, rotate(rotation, centerOfMass(physics, id)));
      const mass = massOf(physics, id);
      sketch.star(center, 0.07 * Math.cbrt(mass), { color: COLORS.yellow, width: 2 });
      if (group === 'shard' || distance(eye, center) > LABELLED_DISTANCE) continue;
      sketch.label(`${mass.toFixed(0)} kg`, { ...center, y: center.y + 0.4 }, COLORS.yellow);
    }
  },
};
