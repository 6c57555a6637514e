// Several jointed models in one draw call. An instance is a short run of triangles, which it
// reads from a table, so no model pays for the vertices of the others.

import { ZERO } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import { addTable } from '../gpu/data-texture';
import type { Gpu } from '../gpu/gpu';
import { type Part, modelGeometry } from './model';

const RUN_VERTICES = 384;
/** One row of the table each, in the order of shaders/solid/model.vert.glsl. */
const ATTRIBUTES = ['position', 'normal', 'paint', 'finish'];

export interface JointedLook {
  glow: number;
  flash: number;
  damage: number;
  seed: number;
  firstJoint: number;
}

export class ModelTable {
  private readonly ranges = new Map<string, { first: number; count: number }>();
  private readonly runs: Batch<'glow' | 'look' | 'run'>;

  constructor(gpu: Gpu, models: [name: string, parts: Part[]][]) {
    const rows: number[] = [];
    for (const [name, parts] of models) {
      const { attributes, indices } = modelGeometry(parts);
      this.ranges.set(name, { first: rows.length / 4 / ATTRIBUTES.length, count: indices.length });
      for (const index of indices) {
        for (const attribute of ATTRIBUTES) {
          const { size = 0, values = [] } = attributes[attribute] ?? {};
          for (let i = 0; i < 4; i++) rows.push(i < size ? (values[index * size + i] ?? 0) : 0);
        }
      }
    }
    addTable(gpu, 'modelVertices', rows);

    const indices = Array.from({ length: RUN_VERTICES }, (_, index) => index);
    const position = { size: 3, values: indices.flatMap((index) => [index, 0, 0]) };
    this.runs = new Batch(gpu, {
      shader: 'solid/model',
      defines: ['JOINTED', 'TABLED'],
      geometry: { attributes: { position }, indices },
      fields: ['glow', 'look', 'run'],
      layer: 'solid',
      alsoIn: ['shadow', 'mirror'],
    });
  }

  clear(): void {
    this.runs.clear();
  }

  add(name: string, { glow, flash, damage, seed, firstJoint }: JointedLook): void {
    const { first = 0, count = 0 } = this.ranges.get(name) ?? {};
    for (let done = 0; done < count; done += RUN_VERTICES) {
      this.runs.add(ZERO).set('run', first + done, count - done);
      this.runs.set('glow', glow, glow, glow, 1).set('look', flash, damage, seed, firstJoint);
    }
  }
}
