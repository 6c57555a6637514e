import type { Player } from '../../game/core/state';
import type { Game } from '../../game/game';
import { presentPlayers } from '../../game/view/party';
import { UP, addScaled } from '../../math/vec3';
import { COLORS } from '../colors';
import { nameOf } from '../names';
import type { Layer } from './layer';

const PENS = {
  grab: { color: COLORS.pink, opacity: 0.7 },
  orbit: { color: COLORS.cyan, opacity: 0.7 },
  arc: { color: COLORS.yellow, width: 2 },
};

export function describeGrip(game: Game, { heldId, load, charge }: Player): string {
  if (heldId === null) return 'nothing';
  return `${nameOf(game, heldId)}, ${load.toFixed(0)} kg, ${Math.round(charge * 100)}% charged`;
}

export function describeOrbit({ orbit, stats, guardsLeft }: Player): string {
  return `${orbit.length} of ${stats.orbit.size} shards, guards ${guardsLeft}`;
}

export const GOLEMS: Layer = {
  legend: {
    'reach of the grab': PENS.grab.color,
    'reach of the orbit': PENS.orbit.color,
    'where a throw ends': PENS.arc.color,
  },
  draw(sketch, { game }) {
    for (const golem of presentPlayers(game.state)) {
      const { motion, stats, arc } = golem;
      sketch.ring(motion.position, stats.grab.reach, PENS.grab);
      sketch.ring(addScaled(motion.position, UP, -0.5), stats.orbit.reach, PENS.orbit);
      const text = `holds ${describeGrip(game, golem)}\n${describeOrbit(golem)}`;
      sketch.label(text, addScaled(motion.position, UP, 1.3), COLORS.green);
      if (arc) sketch.star(arc.to, 0.4, PENS.arc);
    }
  },
};
