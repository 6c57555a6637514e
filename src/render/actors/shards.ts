import {
  SHARD_SOURCES,
  type ShardSource,
  pointInWhole,
  shardSkins,
} from '../../arena/shapes/shards';
import { TICKS_PER_SECOND } from '../../game/core/command';
import type { ShardView } from '../../game/view/world-view';
import { progress } from '../../math/scalar';
import { type FrameContext, type Painter, pulseSince } from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { CornerTable, RunBatch } from '../gpu/run-batch';
import { BOT_LOOKS } from '../models/bots/bot-looks';
import { cornerNormals } from '../models/normals';
import { PALETTE, type Rgb } from '../palette';

const FACES = ['skin', 'trim', 'cut'];
const FLOATS_PER_VERTEX = 12;

/** Gives the number of each shard's model. */
function tabulateShapes(table: CornerTable): Map<ShardSource, number[]> {
  const modelsOf = (source: ShardSource) =>
    shardSkins(source).map((shape) => {
      const rows: number[] = [];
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
      return table.add({ error: 0, values: rows });
    });
  return new Map(SHARD_SOURCES.map((source) => [source, modelsOf(source)]));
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

export function createShards(gpu: Gpu): Painter {
  const table = new CornerTable(gpu, 'shardVertices', FLOATS_PER_VERTEX);
  const models = tabulateShapes(table);
  const runs = new RunBatch(gpu, {
    shader: 'shard/shard',
    table,
    trianglesPerRun: 32,
    fields: ['stuff', 'state'],
    layer: 'solid',
    alsoIn: ['shadow', 'mirror'],
  });

  function paintShard(context: FrameContext, shard: ShardView): void {
    const model = models.get(shard.source)?.[shard.index];
    const look = LOOKS.get(shard.stuff);
    if (model === undefined || !look) return;
    const heat = pulseSince(context, shard.bornTick, 2);
    const dissolved = progress(TICKS_PER_SECOND, 0, shard.life.left - context.blend);
    runs
      .addMoving(shard.motion, context)
      .setModel(model)
      .setColor('stuff', look.color, 1, look.kind);
    runs.set('state', heat, dissolved);
  }

  return (context) => {
    runs.clear();
    for (const shard of context.state.shards) paintShard(context, shard);
  };
}
