import { hasLineOfSight } from '../../arena/navigation/sight';
import { choosePrey } from '../../game/bots/prey';
import { currentObstacles } from '../../game/world/surroundings';
import { COLORS } from '../colors';
import type { Layer } from './layer';

const PATH_COLORS = { straight: COLORS.lime, planned: COLORS.cyan };
const SIGHT_COLORS = { seen: COLORS.yellow, hidden: COLORS.slate };
const PATH_HEIGHT = 0.1;

export const PATHS: Layer = {
  legend: PATH_COLORS,
  draw(sketch, { game }) {
    for (const { mode, motion, waypoint, route } of game.state.bots) {
      if (mode !== 'hunting') continue;
      const color = route.points.length > 0 ? PATH_COLORS.planned : PATH_COLORS.straight;
      let from = { ...motion.position, y: PATH_HEIGHT };
      for (const point of [waypoint, ...route.points]) {
        const to = { ...point, y: PATH_HEIGHT };
        sketch.line(from, to, { color, width: 3 });
        sketch.star(to, 0.25, { color, width: 2 });
        from = to;
      }
    }
  },
};

export const SIGHT_LINES: Layer = {
  legend: SIGHT_COLORS,
  draw(sketch, { game }) {
    for (const bot of game.state.bots) {
      const prey = choosePrey(game, bot);
      if (!prey || bot.mode === 'forming') continue;
      const [from, to] = [bot.motion.position, prey.motion.position];
      const isSeen = hasLineOfSight(currentObstacles(game), from, to);
      const color = isSeen ? SIGHT_COLORS.seen : SIGHT_COLORS.hidden;
      sketch.line(from, to, { color, width: 2, opacity: isSeen ? 1 : 0.6 });
    }
  },
};
