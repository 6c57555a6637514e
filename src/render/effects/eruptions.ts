// The sphere's eruptions. A piece shows during the warning and columns after it, so there is never
// more than one draw call.

import { carvePiece } from '../../arena/shapes/pieces';
import { BOARD } from '../../arena/shapes/sizes';
import type { Pattern } from '../../game/view/names';
import type { Eruption } from '../../game/view/world-view';
import { NO_ROTATION, fromYaw } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { type Vec3, ZERO, flatDistance, lerp, vec3, atHeight } from '../../math/vec3';
import { type FrameContext, type Painter, elapsed, secondsSince } from '../frame-context';
import { Batch } from '../gpu/batch';
import type { Geometry } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { shapeGeometry } from '../models/model';
import { PALETTE } from '../palette';

const HALF_SQUARE = BOARD.squareSide / 2;
const PIECE = { sides: 20, size: 1.6, lift: 1.6 };
const COLUMN = { height: 8, seconds: 0.9 };
/** How fast the light runs out from the piece, in metres per whole warning. */
const SPREAD = 110;

const CORNERS = [-1, -1, 1, -1, 1, 1, -1, 1];
const COLUMN_SIDES: Geometry = {
  attributes: {
    position: {
      size: 3,
      values: [0, 1].flatMap((y) =>
        [0, 2, 4, 6].flatMap((at) => [CORNERS[at] ?? 0, y, CORNERS[at + 1] ?? 0]),
      ),
    },
  },
  indices: [0, 1, 2, 3].flatMap((corner) => {
    const next = (corner + 1) % 4;
    return [corner, next, next + 4, corner, next + 4, corner + 4];
  }),
};

function pieceBatch(gpu: Gpu, pattern: Pattern): Batch<'glow'> {
  const { body, details } = carvePiece(pattern, PIECE.sides);
  return new Batch(gpu, {
    shader: 'eruption/piece',
    geometry: shapeGeometry([body, ...details], 48),
    fields: ['glow'],
    layer: 'glow',
    blend: 'over',
  });
}

/** The piece flies from the sphere, hovers over its square, and is slammed down. */
function paintWarning(
  context: FrameContext,
  piece: Batch<'glow'>,
  { squares, warning }: Eruption,
): void {
  const { glows, state } = context;
  const [stand = ZERO] = squares;
  const progress = elapsed(context, warning);
  const arrival = smoothstep(0, 0.2, progress);
  const lift = PIECE.lift * (0.6 + 0.4 * progress) * (1 - smoothstep(0.9, 1.05, progress));
  const base = lerp(state.sphere.position, atHeight(stand, lift), arrival);
  piece.add(base, fromYaw(progress * 2), PIECE.size * arrival).set('glow', 0.8 + 1.2 * progress);
  glows.light(atHeight(base, base.y + 1), PALETTE.danger, 26 * progress * context.glare, 9);

  for (const square of squares) {
    const lit = smoothstep(0, 3, progress * SPREAD - flatDistance(square, stand));
    const options = { progress, cover: 2.2 * lit };
    glows.mark(
      'square',
      square,
      HALF_SQUARE,
      PALETTE.danger,
      (1.6 + 1.6 * progress) * lit,
      options,
    );
  }
}

function paintColumns(
  context: FrameContext,
  columns: Batch<'burn'>,
  squares: Vec3[],
  age: number,
): void {
  const { glows, glare } = context;
  const left = 1 - age;
  const size = vec3(HALF_SQUARE * 0.92, COLUMN.height * (1 - 0.8 * left ** 8), HALF_SQUARE * 0.92);
  squares.forEach((square, index) => {
    columns.add(square, NO_ROTATION, size).set('burn', age, glare);
    glows.mark('square', square, HALF_SQUARE, PALETTE.danger, Math.max(6 * glare, 2) * left ** 2, {
      progress: 1,
      cover: left,
    });
    if (index % 9 === 0)
      glows.light(atHeight(square, 2), PALETTE.danger, 40 * glare * left ** 2, 10);
  });
}

export function createEruptions(gpu: Gpu): Painter {
  const pieces: Record<Pattern, Batch<'glow'>> = {
    rook: pieceBatch(gpu, 'rook'),
    bishop: pieceBatch(gpu, 'bishop'),
    knight: pieceBatch(gpu, 'knight'),
    queen: pieceBatch(gpu, 'queen'),
  };
  const columns = new Batch(gpu, {
    shader: 'eruption/column',
    geometry: COLUMN_SIDES,
    fields: ['burn'],
    layer: 'glow',
    blend: 'over',
    isTwoSided: true,
  });

  const batches = [columns, ...Object.values(pieces)];

  return (context) => {
    for (const batch of batches) batch.clear();
    const { eruption } = context.state.chess;
    if (eruption) return paintWarning(context, pieces[eruption.pattern], eruption);
    for (const { tick, event } of context.effectState.recent) {
      if (event.type !== 'erupted') continue;
      const age = secondsSince(context, tick) / COLUMN.seconds;
      if (age < 1) paintColumns(context, columns, event.squares, age);
    }
  };
}
