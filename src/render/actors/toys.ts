import type { ToyPlacement } from '../../arena/arena';
import { BUMPER, CHAIN, toysOf } from '../../arena/toys';
import type { ToyPartKind } from '../../game/view/names';
import type { ToyPartView } from '../../game/view/world-view';
import { copyQuat, fromYaw, quat } from '../../math/quat';
import { lerp, vec3 } from '../../math/vec3';
import {
  type FrameContext,
  type Painter,
  motionOfPart,
  perArena,
  positionAt,
  pulseSince,
  rotationAt,
} from '../frame-context';
import { type PieceBatch, type PieceModel, type PiecePose, modelsBy } from '../models/piece-batch';
import {
  bumperFootModel,
  gantryModel,
  gatewayModel,
  gibbetModel,
  railsModel,
} from '../models/toy-frames';
import { TOY_PART_MODELS, coilModel } from '../models/toy-parts';
import { PALETTE, type Rgb } from '../palette';

const COILS = 7;

const railsOf = modelsBy(railsModel);
const lanternOf = modelsBy((glow: Rgb) => TOY_PART_MODELS.lantern(glow));
const partOf = modelsBy((kind: ToyPartKind) => TOY_PART_MODELS[kind](PALETTE.white));

const blended = { position: vec3(), rotation: quat() };

/** One rigid piece of a toy. */
interface Piece {
  model: PieceModel;
  /** Holds until the next call. A piece whose part is gone has no pose. */
  pose(context: FrameContext): PiecePose | undefined;
}

function piecesOf(toy: ToyPlacement, toyIndex: number): Piece[] {
  const standing = { position: toy.position, rotation: fromYaw(toy.yaw) };
  const glow = PALETTE[toy.kind === 'hangingLamp' ? toy.glow : 'white'];

  const frame = (model: PieceModel): Piece => ({ model, pose: () => standing });
  const moving = (kind: ToyPartKind, index = 0): Piece => ({
    model: kind === 'lantern' ? lanternOf(glow) : partOf(kind),
    pose(context) {
      const motion = motionOfPart(context.state, toyIndex, index);
      if (!motion) return undefined;
      positionAt(context, motion, blended.position);
      rotationAt(context, motion, blended.rotation);
      return blended;
    },
  });
  const coil = (turn: number): Piece => ({
    model: coilModel,
    pose(context) {
      const motion = motionOfPart(context.state, toyIndex, 0);
      if (!motion) return undefined;
      const top = positionAt(context, motion, blended.position);
      top.y -= BUMPER.halfHeight;
      lerp(toy.position, top, (turn + 1) / COILS, blended.position);
      copyQuat(standing.rotation, blended.rotation);
      return blended;
    },
  });

  switch (toy.kind) {
    case 'wreckingBall': {
      const links = Array.from({ length: CHAIN.links }, (_, index) => moving('link', index));
      return [frame(gantryModel), ...links, moving('wreckingBall', CHAIN.links)];
    }
    case 'gate':
      return [frame(gatewayModel), moving('gate')];
    case 'ram':
      return [frame(railsOf(Math.round(toy.travel * 4) / 4)), moving('ram')];
    case 'bumper': {
      const coils = Array.from({ length: COILS }, (_, turn) => coil(turn));
      return [frame(bumperFootModel), ...coils, moving('bumper')];
    }
    case 'hangingLamp':
      return [frame(gibbetModel), moving('lantern')];
  }
}

function paintGlows(context: FrameContext, { part, motion, kickTick }: ToyPartView): void {
  const position = positionAt(context, motion, blended.position);
  if (part === 'wreckingBall' || part === 'bumper') {
    context.glows.contactShadow(position, 1.4, position.y - 0.8);
  }
  const kick = pulseSince(context, kickTick, 0.35);
  if (kick === 0) return;
  context.glows.halo(position, 1.9 - kick, PALETTE.cyan, kick * 1.5, { rim: 1 });
  context.glows.light(position, PALETTE.cyan, kick * 40, 5);
}

export function createToys(batch: PieceBatch): Painter {
  const piecesIn = perArena((arena) => toysOf(arena).flatMap(piecesOf));

  return (context) => {
    for (const part of context.state.toys) paintGlows(context, part);
    for (const piece of piecesIn(context.arena)) {
      const pose = piece.pose(context);
      if (pose) batch.place(piece.model, pose);
    }
  };
}
