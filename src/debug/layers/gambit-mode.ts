// What only Gambit mode has: slabs, a boss's plan, the opponent's move, zones and marks.

import { SLAB_HALF_SIZE } from '../../arena/shapes/sizes';
import { TICK_SECONDS } from '../../game/core/command';
import type { SlabView } from '../../game/view/gambit-view';
import type { Timer } from '../../game/view/world-view';
import { NO_ROTATION } from '../../math/quat';
import { UP, addScaled, distance, subtract } from '../../math/vec3';
import { COLORS } from '../colors';
import type { Layer } from './layer';

const SLAB_SHAPE = { type: 'box', halfSize: SLAB_HALF_SIZE } as const;
const SLAB_COLORS = { joining: COLORS.violet, worn: COLORS.blue, loose: COLORS.orange };
const STRUCK = { color: COLORS.red, width: 2 };
const EXIT = { color: COLORS.green, width: 2 };

const timeLeft = ({ left }: Timer) => `${(left * TICK_SECONDS).toFixed(1)} s`;

function placeOf({ slot, joining }: SlabView): keyof typeof SLAB_COLORS {
  if (slot === null) return 'loose';
  return joining.left > 0 ? 'joining' : 'worn';
}

export function describeSlab(slab: SlabView): string {
  return slab.slot === null ? 'loose' : `${placeOf(slab)}, in place ${slab.slot}`;
}

export const BOSS: Layer = {
  legend: { ...SLAB_COLORS, 'will be struck': STRUCK.color, 'the King’s exits': EXIT.color },
  draw(sketch, { game }) {
    const { slabs, giant, pieceMove } = game.state;
    for (const slab of slabs) {
      sketch.shape(SLAB_SHAPE, slab.motion, { color: SLAB_COLORS[placeOf(slab)], width: 2 });
    }
    if (pieceMove) sketch.arrow(pieceMove.from, subtract(pieceMove.to, pieceMove.from), STRUCK);
    if (!giant) return;
    for (const square of giant.squares) sketch.star(square, 0.5, STRUCK);
    for (const square of giant.exits) sketch.star(square, 0.5, EXIT);
    const text = `${giant.piece} · phase ${giant.phase}\n${giant.act} ${timeLeft(giant.timer)}`;
    sketch.label(text, giant.base, COLORS.white);
  },
};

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
