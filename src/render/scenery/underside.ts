import type { Arena } from '../../arena/arena';
import { chunksOf } from '../../arena/chunks';
import { Drawing } from '../gpu/drawing';
import type { Geometry } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { CLIFF, type CliffFaces, cliffFaces } from '../models/cliff';
import { finishOf, paintOf } from '../models/model';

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
  const position = gathered('position');
  const middles = position.values.map((_, at, values) => {
    const first = at - (at % 9) + (at % 3);
    return ((values[first] ?? 0) + (values[first + 3] ?? 0) + (values[first + 6] ?? 0)) / 3;
  });
  return {
    attributes: { position, normal: gathered('normal'), middle: { size: 3, values: middles } },
    indices: new Uint32Array(corners).map((_, corner) => corner),
  };
}

/** The rock under the island, as one mesh that is put together from chunks. */
export class Underside {
  private readonly mesh: Drawing;
  private chunks: CliffFaces[] = [];

  constructor(gpu: Gpu) {
    const shaders = { shader: 'solid/model', vertex: 'solid/cliff' };
    this.mesh = new Drawing(gpu, { ...shaders, geometry: joined([SPECK]), layer: 'underside' });
    this.mesh.setUniform('paint', paintOf(CLIFF));
    this.mesh.setUniform('finish', finishOf(CLIFF));
  }

  rebuild(arena: Arena, insets: Uint8Array, changed: ReadonlySet<number>): void {
    this.chunks = chunksOf(arena).map(
      (chunk, index) =>
        (!changed.has(index) && this.chunks[index]) || cliffFaces(arena, insets, chunk),
    );
    this.mesh.setGeometry(joined([SPECK, ...this.chunks]));
  }
}
