// Loose props, and the blocks of the wall.

import { PROPS } from '../../arena/props';
import { isRockKind } from '../../arena/shapes/rocks';
import type { PropView, BlockView } from '../../game/view/world-view';
import { scramble } from '../../math/random';
import { keysOf } from '../../math/records';
import { smoothstep } from '../../math/scalar';
import { vec3 } from '../../math/vec3';
import {
  type FrameContext,
  type Painter,
  hitFlash,
  perArena,
  positionAt,
  secondsSince,
} from '../frame-context';
import type { PieceBatch } from '../models/piece-batch';
import { PROP_MODELS, blockModel } from '../models/props';
import { WallCover } from './wall-cover';

const APPEAR_SECONDS = 0.4;
/** Glowing cracks tell that a rock can be split. */
const ROCK_CRACKS = 0.3;
/** What is thinner needs no shadow to tie it to the floor. */
const THIN = 0.1;

/** So that no two kinds have the same grain. */
const GRAIN_SHIFT = 0.37;
const PROP_ORDER = keysOf(PROP_MODELS);

const position = vec3();

function paintProp(
  context: FrameContext,
  pieces: PieceBatch,
  { id, prop, motion, bornTick }: PropView,
): void {
  // What appears in the middle of a round is a piece of a rock, and was there all along.
  const isSetOut = bornTick > 0 && bornTick === context.state.round.startTick;
  const size = isSetOut ? smoothstep(0, APPEAR_SECONDS, secondsSince(context, bornTick)) : 1;
  const isRock = isRockKind(prop);
  const model = pieces.pieces.numberOf(PROP_MODELS[prop]);
  pieces.addMoving(motion, context, size).setModel(model);
  pieces.set(
    'look',
    (id % 7) + GRAIN_SHIFT * PROP_ORDER.indexOf(prop),
    1,
    1 - size,
    isRock ? ROCK_CRACKS : 0,
  );
  const height = PROPS[prop].halfSize.y;
  if (height < THIN) return;
  positionAt(context, motion, position);
  context.glows.contactShadow(position, height * 2.33, position.y - height);
}

function paintBlock(
  context: FrameContext,
  pieces: PieceBatch,
  block: BlockView,
  cover: WallCover,
): void {
  const { id, motion, hp, maxHp, hitTick } = block;
  const chance = scramble(id) / 2 ** 32;
  const model = pieces.pieces.numberOf(blockModel);
  pieces.addMoving(motion, context).setModel(model, cover.facesOf(block));
  pieces.set(
    'look',
    chance * 40,
    0.55 + chance * 0.3,
    hitFlash(context, hitTick),
    (1 - hp / maxHp) * 0.5,
  );
}

export function createProps(pieces: PieceBatch): Painter {
  // Any of them may first show in the middle of a fight.
  for (const model of Object.values(PROP_MODELS)) pieces.pieces.numberOf(model);
  const coverIn = perArena((arena) => new WallCover(arena));

  return (context) => {
    const cover = coverIn(context.arena);
    cover.update(context.state.blocks);
    for (const prop of context.state.props) paintProp(context, pieces, prop);
    for (const block of context.state.blocks) paintBlock(context, pieces, block, cover);
  };
}
