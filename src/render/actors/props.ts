// Loose props, and the blocks of the wall.

import { ROCK_SHAPES, isRockKind } from '../../arena/shapes/rocks';
import { scramble } from '../../math/random';
import { smoothstep } from '../../math/scalar';
import type { Gpu } from '../gpu/gpu';
import { modelBatch } from '../models/model-batch';
import { PROP_VARIANTS, blockModel, propsModel } from '../models/props';
import { type Painter, hitFlash, positionAt, rotationAt, secondsSince } from '../moment';

const APPEAR_SECONDS = 0.4;
/** Glowing cracks tell that a rock can be split. */
const ROCK_CRACKS = 0.3;

export function createProps(gpu: Gpu): Painter {
  const props = modelBatch(gpu, propsModel(), { defines: ['VARIANTS'] });
  const blocks = modelBatch(gpu, blockModel());

  return (moment) => {
    props.clear();
    for (const { id, prop, motion, bornTick } of moment.state.props) {
      const position = positionAt(moment, motion);
      // What appears in the middle of a round is a piece of a rock, and was there all along.
      const isSetOut = bornTick > 0 && bornTick === moment.state.round.startTick;
      const size = isSetOut ? smoothstep(0, APPEAR_SECONDS, secondsSince(moment, bornTick)) : 1;
      const isRock = isRockKind(prop);
      props.add(position, rotationAt(moment, motion), size).set('glow', 1, 1, 1, 1);
      props.set('look', 1 - size, isRock ? ROCK_CRACKS : 0, id % 7, PROP_VARIANTS[prop]);
      const height = isRock ? ROCK_SHAPES[prop].halfHeight : 0.45;
      if (prop !== 'plank')
        moment.glows.contactShadow(position, height * 2.33, position.y - height);
    }

    blocks.clear();
    for (const { id, motion, hp, maxHp, hitTick } of moment.state.blocks) {
      const chance = scramble(id) / 2 ** 32;
      blocks.add(positionAt(moment, motion), rotationAt(moment, motion));
      blocks.set('glow', 1, 1, 1, 0.55 + chance * 0.3);
      blocks.set('look', hitFlash(moment, hitTick), (1 - hp / maxHp) * 0.5, chance * 40);
    }
  };
}
