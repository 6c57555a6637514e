// Where a boss or the sphere's piece is about to go, the King's ways out, and a pawn's promotion.

import { BOARD, GIANT, PIECE_SIZES } from '../../arena/shapes/sizes';
import type { GiantView, PieceMove } from '../../game/view/gambit-view';
import { yawOf } from '../../math/heading';
import { fromYaw } from '../../math/quat';
import { progress as progressOf, smoothstep } from '../../math/scalar';
import {
  UP,
  type Vec3,
  addScaled,
  atHeight,
  flatDistance,
  lerp,
  normalize,
  subtract,
  vec3,
} from '../../math/vec3';
import { figurePositionAt, stanceAt } from '../effect-state/last-places';
import { type FrameContext, type Painter, elapsed, secondsSince } from '../frame-context';
import { GIANT_LOOKS } from '../models/giants';
import { PALETTE } from '../palette';
import type { Phantoms } from './phantoms';
import { markLane, paintBeam } from './telegraphs';

const HALF_SQUARE = BOARD.squareSide / 2;
/** The King's foot covers the middle of each square beside it, so a way out is marked where wreckage blocks it. */
const EXIT = { distance: GIANT.radius + 1.2, radius: 0.9, beacon: vec3(0.22, 1.5, 0.22) };
const PROMOTION_SECONDS = 1.6;

function lightSquare(
  { glows }: FrameContext,
  center: Vec3,
  progress: number,
  halfWidth = HALF_SQUARE,
  yaw = 0,
): void {
  const options = { progress, cover: 1.5, halfLength: HALF_SQUARE, yaw };
  glows.mark('square', center, halfWidth, PALETTE.danger, 1.1 + 0.8 * progress, options);
}

/** It is as wide as the boss, and reaches as far as its front will. */
function warnOfCharge(
  context: FrameContext,
  { squares, target }: GiantView,
  base: Vec3,
  progress: number,
): void {
  if (flatDistance(base, target) < 0.1) return;
  const way = normalize(subtract(target, base));
  const end = addScaled(target, way, BOARD.squareSide);
  const ahead = squares.filter(
    (square) => flatDistance(square, target) <= flatDistance(base, target),
  );
  for (const square of [...ahead, end])
    lightSquare(context, square, progress, GIANT.radius, yawOf(way));
  markLane(context, base, addScaled(end, way, HALF_SQUARE), GIANT.radius * 0.7, progress);
}

function warnOfGiant(context: FrameContext, giant: GiantView): void {
  const { piece, act, timer, squares, target } = giant;
  if (squares.length === 0) return;
  const run = elapsed(context, timer);
  const { base } = stanceAt(context, giant);
  const { isCharge, targetRadius } = GIANT_LOOKS[piece].warning ?? {};
  if (isCharge) return warnOfCharge(context, giant, base, act === 'warning' ? run : 1);
  // It strikes as it arrives, so the squares fill over both the warning and the move.
  const progress = (run + Number(act === 'moving')) / 2;
  for (const square of squares) lightSquare(context, square, progress);
  if (targetRadius)
    context.glows.mark('target', target, targetRadius, PALETTE.danger, 3, { progress, cover: 0.9 });
}

function markExits({ glows, seconds }: FrameContext, { act, base, exits }: GiantView): void {
  if (act === 'rising' || act === 'moving') return;
  const light = 1.5 + 0.3 * Math.sin(seconds * 2.5);
  for (const exit of exits) {
    const spot = addScaled(base, normalize(subtract(exit, base)), EXIT.distance);
    glows.mark('ring', spot, EXIT.radius, PALETTE.teal, light, { cover: 1.6 });
    glows.mark('ring', spot, EXIT.radius * 0.55, PALETTE.teal, light, { cover: 1.6 });
    glows.halo(atHeight(spot, 0.5), EXIT.beacon, PALETTE.teal, light);
  }
}

function warnOfPiece(context: FrameContext, phantoms: Phantoms, move: PieceMove): void {
  const { state, glows } = context;
  const { figureId, from, to, warning } = move;
  const figure = state.figures.find(({ id }) => id === figureId);
  if (!figure) return;
  const { piece, yaw } = figure;
  const { height, radius } = PIECE_SIZES[piece];
  const progress = elapsed(context, warning);
  const position = figurePositionAt(context, figure);
  const isLongAcross = Math.abs(to.x - from.x) > Math.abs(to.z - from.z);
  const corner = isLongAcross ? vec3(to.x, 0, from.z) : vec3(from.x, 0, to.z);
  // A lane fades out before its end.
  if (piece === 'knight') markLane(context, from, lerp(from, corner, 1.2), 0.7, progress);
  const start = piece === 'knight' ? corner : from;
  markLane(context, start, lerp(start, to, 1.1), 0.7, progress);
  lightSquare(context, to, progress);
  glows.mark('ring', position, radius + 0.45, PALETTE.danger, 2.2, { cover: 0.9 });

  const look = { rotation: fromYaw(yaw), color: PALETTE.danger, brightness: 1.3 };
  const risen = (height + 1) * smoothstep(0, 0.4, progress);
  phantoms.addFigure(piece, { ...look, position: to, veil: 0.5, risen });
  phantoms.addFigure(piece, { ...look, position, veil: 0, size: 1.1 });
  // The sphere's hold on it.
  paintBeam(
    context,
    { from: state.sphere.position, to: addScaled(position, UP, height) },
    0.1,
    PALETTE.amber,
    1,
  );
}

/** A queen rises from where the pawn stood. */
function paintPromotions(context: FrameContext, phantoms: Phantoms): void {
  for (const { tick, event } of context.effectState.recent) {
    if (event.type !== 'promoted') continue;
    const age = secondsSince(context, tick) / PROMOTION_SECONDS;
    phantoms.addFigure('queen', {
      position: addScaled(event.position, UP, age * age * 2),
      rotation: fromYaw(age * 3),
      size: 1 + 0.7 * Math.sqrt(age),
      color: PALETTE.violet,
      brightness: 3,
      veil: 0.6,
      risen: 14 * age,
      burnt: progressOf(0.4, 1, age),
    });
  }
}

export function createMoveWarnings(phantoms: Phantoms): Painter {
  return (context) => {
    const { giant, pieceMove } = context.state;
    if (giant) {
      warnOfGiant(context, giant);
      markExits(context, giant);
    }
    if (pieceMove) warnOfPiece(context, phantoms, pieceMove);
    paintPromotions(context, phantoms);
  };
}
