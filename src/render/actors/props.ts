// Loose props, and the blocks of the wall.

import { PROPS } from '../../arena/props';
import { isRockKind } from '../../arena/shapes/rocks';
import type { PropView, BlockView } from '../../game/view/world-view';
import { quat } from '../../math/quat';
import { scramble } from '../../math/random';
import { smoothstep } from '../../math/scalar';
import { vec3 } from '../../math/vec3';
import {
  type FrameContext,
  type Painter,
  hitFlash,
  positionAt,
  rotationAt,
  secondsSince,
} from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { type ModelBatch, modelBatch } from '../models/model-batch';
import { blockModel, PROP_VARIANTS, propsModel } from '../models/props';

const APPEAR_SECONDS = 0.4;
/** Glowing cracks tell that a rock can be split. */
const ROCK_CRACKS = 0.3;
/** What is thinner needs no shadow to tie it to the floor. */
const THIN = 0.1;

const position = vec3();
const rotation = quat();

function paintProp(
  context: FrameContext,
  props: ModelBatch,
  { id, prop, motion, bornTick }: PropView,
): void {
  // What appears in the middle of a round is a piece of a rock, and was there all along.
  const isSetOut = bornTick > 0 && bornTick === context.state.round.startTick;
  const size = isSetOut ? smoothstep(0, APPEAR_SECONDS, secondsSince(context, bornTick)) : 1;
  const isRock = isRockKind(prop);
  props.add(positionAt(context, motion, position), rotationAt(context, motion, rotation), size);
  props.set('glow', 1, 1, 1, 1);
  props.set('look', 1 - size, isRock ? ROCK_CRACKS : 0, id % 7, PROP_VARIANTS.indexOf(prop));
  const height = PROPS[prop].halfSize.y;
  if (height < THIN) return;
  context.glows.contactShadow(position, height * 2.33, position.y - height);
}

function paintBlock(context: FrameContext, blocks: ModelBatch, block: BlockView): void {
  const { id, motion, hp, maxHp, hitTick } = block;
  const chance = scramble(id) / 2 ** 32;
  blocks.add(positionAt(context, motion, position), rotationAt(context, motion, rotation));
  blocks.set('glow', 1, 1, 1, 0.55 + chance * 0.3);
  blocks.set('look', hitFlash(context, hitTick), (1 - hp / maxHp) * 0.5, chance * 40);
}

export function createProps(gpu: Gpu): Painter {
  const props = modelBatch(gpu, propsModel(), { defines: ['VARIANTS'] });
  const blocks = modelBatch(gpu, blockModel());

  return (context) => {
    props.clear();
    for (const prop of context.state.props) paintProp(context, props, prop);
    blocks.clear();
    for (const block of context.state.blocks) paintBlock(context, blocks, block);
  };
}
