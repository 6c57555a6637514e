import { NO_ROTATION } from '../../math/quat';
import type { ReadonlyVec3 } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import type { Gpu } from '../gpu/gpu';
import { ball } from '../models/forms';
import { shapeGeometry } from '../models/model';
import { PALETTE, mixRgb } from '../palette';

const SHIELD_COLOR = mixRgb(PALETTE.teal, PALETTE.blue, 0.4);

/** Shield domes, for whatever has a shield. */
export class Domes {
  private readonly batch: Batch<'shield' | 'hit' | 'form'>;

  constructor(gpu: Gpu) {
    this.batch = new Batch(gpu, {
      shader: 'dome/dome',
      geometry: shapeGeometry(ball(1, 48), 90),
      fields: ['shield', 'hit', 'form'],
      layer: 'glow',
      blend: 'over',
      isTwoSided: true,
    });
  }

  /** `glare` scales the flare of this frame's hits. */
  clear(glare: number): void {
    this.batch.setUniform('glare', [glare, 0, 0, 0]);
    this.batch.clear();
  }

  /** `hit` is the last one: its direction from the centre, and how long ago it was. */
  add(
    form: 'honeycomb' | 'cage',
    center: ReadonlyVec3,
    radius: number,
    strength: number,
    hit: { direction: ReadonlyVec3; seconds: number },
  ) {
    if (strength < 0.01) return;
    const { x, y, z } = hit.direction;
    this.batch.add(center, NO_ROTATION, radius).setColor('shield', SHIELD_COLOR, 1, strength);
    this.batch.set('hit', x, y, z, hit.seconds).set('form', Number(form === 'cage'));
  }
}
