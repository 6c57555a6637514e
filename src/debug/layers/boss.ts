// Slabs, a boss's plan, and the opponent's move.

import { SLAB_HALF_SIZE } from '../../arena/shapes/sizes';
import type { SlabView } from '../../game/view/gambit-view';
import { subtract } from '../../math/vec3';
import { COLORS } from '../colors';
import { type Layer, timeLeft } from './layer';

const SLAB_SHAPE = { type: 'box', halfSize: SLAB_HALF_SIZE } as const;
const SLAB_COLORS = { joining: COLORS.violet, worn: COLORS.blue, loose: COLORS.orange };
const STRUCK = { color: COLORS.red, width: 2 };
const EXIT = { color: COLORS.green, width: 2 };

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
