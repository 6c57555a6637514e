import {
  SHARD_SOURCES,
  type ShardSource,
  pointInWhole,
  shardSkins,
} from '../../arena/shapes/shards';
import { TICKS_PER_SECOND } from '../../game/core/command';
import type { ShardView } from '../../game/view/world-view';
import { quat } from '../../math/quat';
import { progress } from '../../math/scalar';
import { vec3 } from '../../math/vec3';
import {
  type FrameContext,
  type Painter,
  positionAt,
  pulseSince,
  rotationAt,
} from '../frame-context';
import { Batch } from '../gpu/batch';
import { addTable } from '../gpu/data-texture';
import { numberedCorners } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { BOT_LOOKS } from '../models/bots/bot-looks';
import { cornerNormals } from '../models/normals';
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
  const ranges = new Map(SHARD_SOURCES.map((source) => [source, rangesOf(source)]));
  addTable(gpu, 'shardVertices', rows);
  return ranges;
}

/** `kind` is as shaders/shard/shard.frag.glsl numbers it. */
const STONE_LOOKS = {
  white: { color: PALETTE.ivory, kind: 0 },
  black: { color: PALETTE.ebony, kind: 1 },
  wall: { color: PALETTE.sandstone, kind: 2 },
  rock: { color: PALETTE.granite, kind: 2 },
};
const METAL = 3;

const LOOKS = new Map<string, { color: Rgb; kind: number }>(Object.entries(STONE_LOOKS));
for (const [bot, { armour }] of Object.entries(BOT_LOOKS)) {
  LOOKS.set(bot, { color: armour.color, kind: METAL });
}

const position = vec3();
const rotation = quat();

export function createShards(gpu: Gpu): Painter {
  const ranges = tabulateShapes(gpu);
  const runs = new Batch(gpu, {
    shader: 'shard/shard',
    geometry: numberedCorners(RUN_VERTICES),
    fields: ['run', 'stuff'],
    layer: 'solid',
    alsoIn: ['shadow', 'mirror'],
  });

  function paintShard(context: FrameContext, shard: ShardView): void {
    const range = ranges.get(shard.source)?.[shard.index];
    const look = LOOKS.get(shard.stuff);
    if (!range || !look) return;
    const heat = pulseSince(context, shard.bornTick, 2);
    const dissolved = progress(TICKS_PER_SECOND, 0, shard.life.left - context.blend);
    positionAt(context, shard.motion, position);
    rotationAt(context, shard.motion, rotation);
    for (let done = 0; done < range.count; done += RUN_VERTICES) {
      runs.add(position, rotation).setColor('stuff', look.color, 1, look.kind);
      runs.set('run', range.first + done, range.count - done, heat, dissolved);
    }
  }

  return (context) => {
    runs.clear();
    for (const shard of context.state.shards) paintShard(context, shard);
  };
}
