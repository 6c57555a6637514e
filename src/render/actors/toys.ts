// All the toys of an arena are pieces in one batch, and so one draw.

import { BUMPER, CHAIN, type ToyPlacement, toysOf } from '../../arena/toys';
import type { ToyPart, ToyPartKind } from '../../game/toys/state';
import { fromYaw } from '../../math/quat';
import { UP, addScaled, lerp } from '../../math/vec3';
import type { Gpu } from '../gpu/gpu';
import {
  PieceBatch,
  type PieceModel,
  type PiecePose,
  type PieceTable,
  modelsBy,
} from '../models/piece-batch';
import {
  bumperFootModel,
  gantryModel,
  gatewayModel,
  gibbetModel,
  railsModel,
} from '../models/toy-frames';
import { TOY_PART_MODELS, coilModel } from '../models/toy-parts';
import { type Moment, type Painter, perArena, positionAt, pulseSince, rotationAt } from '../moment';
import { PALETTE, type Rgb } from '../palette';

const COILS = 7;

const railsOf = modelsBy(railsModel);
const lanternOf = modelsBy((glow: Rgb) => TOY_PART_MODELS.lantern(glow));
const partOf = modelsBy((kind: ToyPartKind) => TOY_PART_MODELS[kind](PALETTE.white));

/** One rigid piece of a toy. `parts` are those of its toy; without its own, it has no pose. */
interface Piece {
  model: PieceModel;
  pose(moment: Moment, parts: readonly ToyPart[]): PiecePose | null;
}

function piecesOf(toy: ToyPlacement): Piece[] {
  const standing = { position: toy.position, rotation: fromYaw(toy.yaw) };
  const glow = PALETTE[toy.kind === 'hangingLamp' ? toy.glow : 'white'];

  const frame = (model: PieceModel): Piece => ({ model, pose: () => standing });
  const moving = (kind: ToyPartKind, index = 0): Piece => ({
    model: kind === 'lantern' ? lanternOf(glow) : partOf(kind),
    pose(moment, parts) {
      const motion = parts.find((part) => part.index === index)?.motion;
      if (!motion) return null;
      return { position: positionAt(moment, motion), rotation: rotationAt(moment, motion) };
    },
  });
  const coil = (turn: number): Piece => ({
    model: coilModel,
    pose(moment, [bumper]) {
      if (!bumper) return null;
      const top = addScaled(positionAt(moment, bumper.motion), UP, -BUMPER.halfHeight);
      return { ...standing, position: lerp(toy.position, top, (turn + 1) / COILS) };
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

function paintGlows(moment: Moment, { part, motion, kickTick }: ToyPart): void {
  const position = positionAt(moment, motion);
  if (part === 'wreckingBall' || part === 'bumper') {
    moment.glows.contactShadow(position, 1.4, position.y - 0.8);
  }
  const kick = pulseSince(moment, kickTick, 0.35);
  moment.glows.halo(position, 1.9 - kick, PALETTE.cyan, kick * 1.5, { rim: 1 });
  moment.glows.light(position, PALETTE.cyan, kick * 40, 5);
}

export function createToys(gpu: Gpu, table: PieceTable): Painter {
  const batch = new PieceBatch(gpu, table);
  const toysIn = perArena((arena) => toysOf(arena).map(piecesOf));

  return (moment) => {
    const toys = toysIn(moment.arena).map((pieces) => ({ pieces, parts: [] as ToyPart[] }));
    for (const part of moment.state.toys) {
      toys[part.toy]?.parts.push(part);
      paintGlows(moment, part);
    }
    batch.clear();
    for (const { pieces, parts } of toys) {
      for (const piece of pieces) {
        const pose = piece.pose(moment, parts);
        if (pose) batch.place(piece.model, pose);
      }
    }
  };
}
