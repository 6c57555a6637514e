import { BREAKABLES, type ShardSource, pointInWhole, shardSkins } from '../../arena/shapes/shards';
import { TICKS_PER_SECOND } from '../../game/command';
import type { Shard } from '../../game/state';
import { progress } from '../../math/scalar';
import { Batch } from '../gpu/batch';
import { addTable } from '../gpu/data-texture';
import type { Gpu } from '../gpu/gpu';
import { BOT_LOOKS } from '../models/bot-looks';
import { cornerNormals } from '../models/model';
import { type Painter, positionAt, pulseSince, rotationAt } from '../moment';
import { PALETTE, type Rgb } from '../palette';

/** Shards differ in size, so each is drawn as however many runs of this length it needs. */
const RUN_VERTICES = 96;
const FACES = ['skin', 'trim', 'cut'];
const FLOATS_PER_VERTEX = 12;

interface VertexRange {
  first: number;
  count: number;
}

function tabulateShapes(gpu: Gpu): Map<ShardSource, VertexRange[]> {
  const rows: number[] = [];
  const rangesOf = (source: ShardSource) =>
    shardSkins(source).map((shape) => {
      const first = rows.length / FLOATS_PER_VERTEX;
      for (const isCut of [false, true]) {
        const triangles = shape.triangles.filter(({ face }) => (face === 'cut') === isCut);
        const normals = cornerNormals(
          triangles,
          isCut || source === 'block' || source === 'rock' ? 0 : 42,
        );
        triangles.forEach(({ corners, face }, triangle) =>
          corners.forEach((point, corner) => {
            const normal = normals[triangle]?.[corner] ?? point;
            const whole = pointInWhole(shape, point);
            rows.push(point.x, point.y, point.z, FACES.indexOf(face));
            rows.push(normal.x, normal.y, normal.z, 0, whole.x, whole.y, whole.z, 0);
          }),
        );
      }
      return { first, count: shape.triangles.length * 3 };
    });
  const sources: ShardSource[] = [...BREAKABLES, 'rock'];
  const ranges = new Map(sources.map((source) => [source, rangesOf(source)]));
  addTable(gpu, 'shardVertices', rows);
  return ranges;
}

/** A colour, and the kind of stuff as shaders/shard/shard.frag.glsl numbers it. */
function lookOf({ stuff }: Shard): [Rgb, number] {
  if (stuff === 'white') return [PALETTE.ivory, 0];
  if (stuff === 'black') return [PALETTE.ebony, 1];
  if (stuff === 'wall') return [PALETTE.sandstone, 2];
  if (stuff === 'rock') return [PALETTE.granite, 2];
  return [BOT_LOOKS[stuff].armour.color, 3];
}

export function createShards(gpu: Gpu): Painter {
  const ranges = tabulateShapes(gpu);
  const indices = Array.from({ length: RUN_VERTICES }, (_, index) => index);
  const runs = new Batch(gpu, {
    shader: 'shard/shard',
    geometry: {
      attributes: { position: { size: 3, values: indices.flatMap((i) => [i, 0, 0]) } },
      indices,
    },
    fields: ['run', 'stuff'],
    layer: 'solid',
    alsoIn: ['shadow', 'mirror'],
  });

  return (moment) => {
    runs.clear();
    for (const shard of moment.state.shards) {
      const { first, count } = ranges.get(shard.source)?.[shard.index] ?? { first: 0, count: 0 };
      const position = positionAt(moment, shard.motion);
      const rotation = rotationAt(moment, shard.motion);
      const heat = pulseSince(moment, shard.bornTick, 2);
      const dissolved = progress(TICKS_PER_SECOND, 0, shard.life.left - moment.blend);
      const [color, kind] = lookOf(shard);
      for (let done = 0; done < count; done += RUN_VERTICES) {
        runs.add(position, rotation).set('run', first + done, count - done, heat, dissolved);
        runs.setColor('stuff', color, 1, kind);
      }
    }
  };
}
