// A boss's blocks: black and glowing while they are the enemy's, and white once they are anyone's.

import { SLAB_HALF_SIZE } from '../../arena/shapes/sizes';
import type { GiantView, SlabView } from '../../game/view/gambit-view';
import { smoothstep } from '../../math/scalar';
import { vec3 } from '../../math/vec3';
import {
  type FrameContext,
  type Painter,
  elapsed,
  flareSince,
  hitFlash,
  positionAt,
  pulseSince,
} from '../frame-context';
import { Batch } from '../gpu/batch';
import type { Gpu } from '../gpu/gpu';
import { box } from '../models/forms';
import { shapeGeometry } from '../models/model';
import { PALETTE } from '../palette';
import { furyOf } from './giant';

type SlabBatch = Batch<'look' | 'seam'>;

const BEVEL = 0.075;
/** By phase: the light in the seams, and how far it has spread through the stone. */
const HEAT = [
  { light: 0.7, spread: 0 },
  { light: 0.8, spread: 0.45 },
  { light: 0.9, spread: 1 },
] as const;
const COOLING_SECONDS = 3.5;
/** Of a flash, for all blocks when the core is hurt. */
const CORE_FLASH = 0.03;

const position = vec3();

function lightSeams(context: FrameContext, batch: SlabBatch, giant: GiantView): void {
  const { light, spread } = HEAT[giant.phase - 1] ?? HEAT[0];
  if (giant.act === 'stunned') {
    batch.setColor('seam', PALETTE.gold, 1.1);
    return;
  }
  batch.setColor('seam', PALETTE.danger, light + furyOf(context, giant) * 0.8, spread);
}

function paintSlab(context: FrameContext, batch: SlabBatch, slab: SlabView): void {
  const { giant, marks, sphere } = context.state;
  const { id, slot, motion, joining, hp, maxHp, hitTick } = slab;
  const wearer = slot === null ? null : giant;
  const isHostile =
    !wearer && marks.some(({ mark, bodyId }) => mark === 'hostile' && bodyId === id);
  // In an entrance it grows out of a shard.
  const size = wearer?.act === 'rising' ? smoothstep(-0.1, 0.35, elapsed(context, joining)) : 1;
  const flash =
    3 * hitFlash(context, hitTick) +
    (wearer ? CORE_FLASH * flareSince(context, sphere.hitTick, 0.12) : 0);
  batch.addMoving(motion, context, size);
  batch.set('look', flash, 1 - hp / maxHp, (id * 0.618) % 1, Number(wearer !== null || isHostile));
  if (wearer) return lightSeams(context, batch, wearer);

  const afterglow =
    giant?.act === 'dead' ? pulseSince(context, sphere.coreDeadTick, COOLING_SECONDS) : 0;
  if (isHostile) batch.setColor('seam', PALETTE.danger, 3);
  else batch.setColor('seam', PALETTE.amber, 4 * afterglow, afterglow);
  positionAt(context, motion, position);
  context.glows.contactShadow(position, 1, position.y - SLAB_HALF_SIZE.y);
}

export function createSlabs(gpu: Gpu): Painter {
  const { x, y, z } = SLAB_HALF_SIZE;
  const batch: SlabBatch = new Batch(gpu, {
    shader: 'giant/slab',
    geometry: shapeGeometry(box([x, y, z], BEVEL)),
    fields: ['look', 'seam'],
    layer: 'solid',
    alsoIn: ['shadow', 'mirror'],
  });
  batch.setUniform('halfSize', [x, y, z, 0]);

  return (context) => {
    batch.clear();
    for (const slab of context.state.slabs) paintSlab(context, batch, slab);
  };
}
