// Several jointed models in one draw call. An instance is a short run of triangles, which it
// reads from a table, so no model pays for the vertices of the others.

import { ZERO } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import { addTable } from '../gpu/data-texture';
import { numberedCorners } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { type Part, finishOf, forEachCorner, paintOf } from './model';

const RUN_VERTICES = 384;
/** Position, normal, paint and finish, as shaders/solid/model.vert.glsl reads them. */
const FLOATS_PER_VERTEX = 16;

interface JointedLook {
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
      const first = rows.length / FLOATS_PER_VERTEX;
      for (const each of parts) {
        forEachCorner(each, (point, normal, finish) => {
          rows.push(point.x, point.y, point.z, 0, normal.x, normal.y, normal.z, 0);
          rows.push(...paintOf(finish), ...finishOf(finish, each.group));
        });
      }
      this.ranges.set(name, { first, count: rows.length / FLOATS_PER_VERTEX - first });
    }
    addTable(gpu, 'modelVertices', rows);

    this.runs = new Batch(gpu, {
      shader: 'solid/model',
      defines: ['JOINTED', 'TABLED'],
      geometry: numberedCorners(RUN_VERTICES),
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
