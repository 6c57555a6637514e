import { carvePiece } from '../../arena/shapes/pieces';
import { PIECE_SIZES, type PieceKind } from '../../arena/shapes/sizes';
import type { Figure, UprootedView } from '../../game/view/world-view';
import { fromYaw, quat, rotate } from '../../math/quat';
import { mapValues } from '../../math/records';
import { UP, addScaled, atHeight, vec3 } from '../../math/vec3';
import { coinPaintIn } from '../coin-paints';
import { figurePositionAt } from '../effect-state/last-places';
import {
  type FrameContext,
  type Painter,
  elapsed,
  hitFlash,
  positionAt,
  pulseSince,
  rotationAt,
} from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { CornerTable, RunBatch } from '../gpu/run-batch';
import { tabulate } from '../models/levels';
import { part } from '../models/model';
import { PALETTE } from '../palette';

const SIDES = 24;
/** The forming front rises this far past the top, so that the last triangles settle. */
const OVERSHOOT = 0.7;
/** Those arrive from this far outside. */
const ARRIVAL = 0.12;
/** Being torn up cracks a figure as this share of damage would. */
const UPROOTED_CRACKS = 0.1;
const FLOATS_PER_CORNER = 8;

type FigureBatch = RunBatch<'figure' | 'state'>;

const position = vec3();
const axis = vec3();
const rotation = quat();
const emblem = { progress: 0, cover: 0 };

/** As shaders/figure/figure.vert.glsl reads it. */
function tabulatePiece(table: CornerTable, piece: PieceKind): number {
  const { body, details } = carvePiece(piece, SIDES);
  const marble = { color: PALETTE.white, smoothUnder: 48 };
  const inlay = { ...marble, metal: 1 };
  const parts = [part(body, marble, inlay), part(details, { ...marble, smoothUnder: 40 }, inlay)];
  return tabulate(
    table,
    parts,
    (values, point, normal, { metal = 0 }) => {
      values.push(point.x, point.y, point.z, metal, normal.x, normal.y, normal.z, 0);
    },
    ARRIVAL,
  );
}

function glowPlate(
  { glows }: FrameContext,
  { position }: Figure,
  formed: number,
  height: number,
): void {
  const strength = Math.min(formed * 8, (1 - formed) * 5, 1);
  glows.mark('sigil', position, 0.85, PALETTE.cyan, 3 * strength, { height, progress: 1.1 });
  glows.mark('ring', position, 0.87, PALETTE.cyan, 2 * strength, { height });
  glows.mark('ring', position, 0.85, PALETTE.cyan, 0.6 * strength);
  glows.light(atHeight(position, height + 0.3), PALETTE.cyan, 1.6 * strength, 3);
}

function paintFigure(
  context: FrameContext,
  batch: FigureBatch,
  model: number,
  figure: Figure,
  coinGlow: number,
): void {
  const { glows } = context;
  const formed = elapsed(context, figure.forming);
  const height = formed * (PIECE_SIZES[figure.piece].height + OVERSHOOT);
  const { color, symbol } = coinPaintIn(context, figure.coin);
  const base = figurePositionAt(context, figure);
  batch
    .add(base, fromYaw(figure.yaw, rotation))
    .setModel(model)
    .set('figure', Number(figure.side === 'black'), symbol, coinGlow, (figure.id * 0.618) % 1)
    .set('state', hitFlash(context, figure.hitTick), 1 - figure.hp / figure.maxHp, height);

  glows.contactShadow(base, 1.35 * formed, base.y);
  emblem.progress = symbol;
  emblem.cover = 0.6 * coinGlow * formed;
  glows.mark('coin', base, 1.2, color, 0.9 * coinGlow * formed, emblem);
  if (formed < 1) glowPlate(context, figure, formed, height - 0.1 * formed + 0.03);
}

function paintUprooted(
  context: FrameContext,
  batch: FigureBatch,
  model: number,
  { id, piece, side, coin, motion }: UprootedView,
  coinGlow: number,
): void {
  const { height, radius } = PIECE_SIZES[piece];
  const { symbol } = coinPaintIn(context, coin);
  positionAt(context, motion, position);
  context.glows.contactShadow(position, 1.35, position.y - radius);
  rotate(rotationAt(context, motion, rotation), UP, axis);
  batch
    .add(addScaled(position, axis, -height / 2, position), rotation)
    .setModel(model)
    .set('figure', Number(side === 'black'), symbol, coinGlow, (id * 0.618) % 1)
    .set('state', 0, UPROOTED_CRACKS, height + OVERSHOOT);
}

export function createFigures(gpu: Gpu): Painter {
  const table = new CornerTable(gpu, 'figureCorners', FLOATS_PER_CORNER);
  const models = mapValues(PIECE_SIZES, (_, piece) => tabulatePiece(table, piece));
  const batch: FigureBatch = new RunBatch(gpu, {
    shader: 'figure/figure',
    table,
    trianglesPerRun: 64,
    fields: ['figure', 'state'],
    layer: 'solid',
    alsoIn: ['shadow', 'mirror'],
  });

  return (context) => {
    const { state } = context;
    batch.clear();
    // Figures lock when the core dies, and their coins go dark.
    const coinGlow =
      state.round.stage === 'fight' ? 1 : pulseSince(context, state.sphere.coreDeadTick, 1);

    for (const figure of state.figures) {
      const isWaiting = figure.forming.left > figure.forming.total;
      if (!isWaiting) paintFigure(context, batch, models[figure.piece], figure, coinGlow);
    }
    for (const figure of state.uprooted)
      paintUprooted(context, batch, models[figure.piece], figure, coinGlow);
  };
}
