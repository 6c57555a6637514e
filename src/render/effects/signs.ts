// Crisp shapes in the world, all in one draw: the grip, a throw's arc, armour and torn ground.

import { NO_ROTATION, type ReadonlyQuat } from '../../math/quat';
import type { ReadonlyVec3 } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import { SQUARE } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import type { Rgb } from '../palette';

/** As shaders/sign/sign.frag.glsl numbers them. */
const SHAPES = [
  'bead',
  'brackets',
  'grip',
  'landing',
  'target',
  'plate',
  'crater',
  'quarry',
] as const;

export interface SignOptions {
  opacity?: number;
  /** For a `grip` the charge, and for a `crater` a seed. */
  progress?: number;
  /** It lies in its own x-y plane. Without a rotation it faces the camera. */
  rotation?: ReadonlyQuat;
  /** It shows through what is up to this many metres before it. */
  through?: number;
}

const USUAL: SignOptions = {};

/** It keeps nothing that it is given, so a painter may reuse vectors and options. */
export class Signs<Shape extends string = (typeof SHAPES)[number]> {
  private readonly batch: Batch<'ink' | 'form'>;

  constructor(
    gpu: Gpu,
    private readonly shapes: readonly string[] = SHAPES,
    shader = 'sign/sign',
  ) {
    this.batch = new Batch(gpu, {
      shader,
      vertex: 'sign/sign',
      geometry: SQUARE,
      fields: ['ink', 'form'],
      layer: 'glow',
      blend: 'over',
      isTwoSided: true,
    });
  }

  clear(): void {
    this.batch.clear();
  }

  add(
    shape: Shape,
    center: ReadonlyVec3,
    halfSize: number | ReadonlyVec3,
    color: Rgb,
    brightness: number,
    { opacity = 1, progress = 0, rotation, through = 0 }: SignOptions = USUAL,
  ): void {
    if (opacity <= 0) return;
    this.batch
      .add(center, rotation ?? NO_ROTATION, halfSize)
      .setColor('ink', color, brightness, opacity)
      .set('form', this.shapes.indexOf(shape), progress, Number(!rotation), through);
  }
}
