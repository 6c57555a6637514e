import { NO_ROTATION } from '../../math/quat';
import { UP, addScaled, distance, subtract } from '../../math/vec3';
import { COLORS } from '../colors';
import { type Layer, timeLeft } from './layer';

const ZONE_COLORS = { hostile: COLORS.red, harmless: COLORS.cyan, mark: COLORS.pink };

export const ZONES_AND_MARKS: Layer = {
  legend: ZONE_COLORS,
  draw(sketch, { game, bodies }) {
    for (const { zone, position, to, radius, life, isHostile } of game.state.zones) {
      const pen = { color: isHostile ? ZONE_COLORS.hostile : ZONE_COLORS.harmless, width: 2 };
      sketch.shape({ type: 'ball', radius }, { position, rotation: NO_ROTATION }, pen);
      if (distance(position, to) > 0) sketch.arrow(position, subtract(to, position), pen);
      sketch.label(`${zone} ${timeLeft(life)}`, position, pen.color);
    }
    for (const { mark, bodyId, life } of game.state.marks) {
      const body = bodies.find(({ id }) => id === bodyId);
      if (!body) continue;
      sketch.star(body.position, 0.3, { color: ZONE_COLORS.mark, width: 2 });
      sketch.label(
        `${mark} ${timeLeft(life)}`,
        addScaled(body.position, UP, 0.6),
        ZONE_COLORS.mark,
      );
    }
  },
};
