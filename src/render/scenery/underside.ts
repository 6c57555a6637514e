import type { Arena } from '../../arena/arena';
import { chunksOf } from '../../arena/chunks';
import { ZERO } from '../../math/vec3';
import type { Geometry } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { CLIFF, type CliffFaces, cliffFaces } from '../models/cliff';
import { finishOf, paintOf } from '../models/model';
import { type ModelBatch, modelBatch, plainLook } from '../models/model-batch';

/** A mesh cannot be empty, so it always has this triangle with no area. */
const SPECK: CliffFaces = { position: new Float32Array(9), normal: new Float32Array(9) };

function joined(chunks: CliffFaces[]): Geometry {
  const corners = chunks.reduce((sum, { position }) => sum + position.length / 3, 0);
  const gathered = (name: keyof CliffFaces) => {
    const values = new Float32Array(corners * 3);
    let filled = 0;
    for (const chunk of chunks) {
      values.set(chunk[name], filled);
      filled += chunk[name].length;
    }
    return { size: 3, values };
  };
  const repeated = (row: number[]) => {
    const values = new Float32Array(corners * 4);
    values.set(row);
    for (let filled = 4; filled < values.length; filled *= 2) values.copyWithin(filled, 0, filled);
    return { size: 4, values };
  };
  return {
    attributes: {
      position: gathered('position'),
      normal: gathered('normal'),
      paint: repeated(paintOf(CLIFF)),
      finish: repeated(finishOf(CLIFF)),
    },
    indices: new Uint32Array(corners).map((_, corner) => corner),
  };
}

/** The rock under the island, as one mesh that is put together from chunks. */
export class Underside {
  private readonly mesh: ModelBatch;
  private chunks: CliffFaces[] = [];

  constructor(gpu: Gpu) {
    this.mesh = modelBatch(gpu, [], { geometry: joined([SPECK]), layer: 'underside', alsoIn: [] });
    plainLook(this.mesh.add(ZERO));
  }

  rebuild(arena: Arena, insets: Uint8Array, changed: ReadonlySet<number>): void {
    this.chunks = chunksOf(arena).map(
      (chunk, index) =>
        (!changed.has(index) && this.chunks[index]) || cliffFaces(arena, insets, chunk),
    );
    this.mesh.setGeometry(joined([SPECK, ...this.chunks]));
  }
}
