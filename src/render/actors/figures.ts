import { carvePiece } from '../../arena/shapes/pieces';
import { PIECE_KINDS, PIECE_SIZES, type PieceKind } from '../../arena/shapes/sizes';
import type { Figure } from '../../game/view/world-view';
import { fromYaw, quat } from '../../math/quat';
import { COIN_PAINTS } from '../coin-paints';
import { type FrameContext, type Painter, elapsed, hitFlash, pulseSince } from '../frame-context';
import { Batch } from '../gpu/batch';
import type { Gpu } from '../gpu/gpu';
import { modelGeometry, part } from '../models/model';
import { PALETTE } from '../palette';

const SIDES = 24;
/** The forming front rises this far past the top, so that the last triangles settle. */
const OVERSHOOT = 0.7;

type FigureBatch = Batch<'figure' | 'state'>;

const rotation = quat();
const emblem = { progress: 0, cover: 0 };

function figureBatch(gpu: Gpu, piece: PieceKind): FigureBatch {
  const { body, details } = carvePiece(piece, SIDES);
  const marble = { color: PALETTE.white, smoothUnder: 48 };
  const inlay = { ...marble, metal: 1 };
  return new Batch(gpu, {
    shader: 'figure/figure',
    geometry: modelGeometry([
      part(body, marble, inlay),
      part(details, { ...marble, smoothUnder: 40 }, inlay),
    ]),
    fields: ['figure', 'state'],
    layer: 'solid',
    alsoIn: ['shadow', 'mirror'],
  });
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
  glows.light({ ...position, y: height + 0.3 }, PALETTE.cyan, 1.6 * strength, 3);
}

function paintFigure(
  context: FrameContext,
  batch: FigureBatch,
  figure: Figure,
  coinGlow: number,
): void {
  const { glows } = context;
  const formed = elapsed(context, figure.forming);
  const height = formed * (PIECE_SIZES[figure.piece].height + OVERSHOOT);
  const { color, symbol } = COIN_PAINTS[figure.coin];
  batch
    .add(figure.position, fromYaw(figure.yaw, rotation))
    .set('figure', Number(figure.side === 'black'), symbol, coinGlow, (figure.id * 0.618) % 1)
    .set('state', hitFlash(context, figure.hitTick), 1 - figure.hp / figure.maxHp, height);

  glows.contactShadow(figure.position, 1.35 * formed);
  emblem.progress = symbol;
  emblem.cover = 0.6 * coinGlow * formed;
  glows.mark('coin', figure.position, 1.2, color, 0.9 * coinGlow * formed, emblem);
  if (formed < 1) glowPlate(context, figure, formed, height - 0.1 * formed + 0.03);
}

export function createFigures(gpu: Gpu): Painter {
  const pieces = PIECE_KINDS;
  const batches = new Map(pieces.map((piece) => [piece, figureBatch(gpu, piece)]));

  return (context) => {
    const { state } = context;
    for (const batch of batches.values()) batch.clear();
    // Figures lock when the core dies, and their coins go dark.
    const coinGlow =
      state.round.stage === 'fight' ? 1 : pulseSince(context, state.sphere.coreDeadTick, 1);

    for (const figure of state.figures) {
      const batch = batches.get(figure.piece);
      const isWaiting = figure.forming.left > figure.forming.total;
      if (batch && !isWaiting) paintFigure(context, batch, figure, coinGlow);
    }
  };
}
