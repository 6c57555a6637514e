import {
  SHARD_SOURCES,
  type ShardSource,
  pointInWhole,
  shardSkins,
} from '../../arena/shapes/shards';
import { TICKS_PER_SECOND } from '../../game/core/command';
import { golemColor } from '../../game/view/party';
import type { Coin, PlayerView, ShardView } from '../../game/view/world-view';
import { forwardOf, pitchOf, yawOf } from '../../math/heading';
import { fromYawPitchRoll, quat } from '../../math/quat';
import { mix, progress } from '../../math/scalar';
import { TURN } from '../../math/trig';
import { addScaled, length, set, vec3 } from '../../math/vec3';
import { isRefill } from '../coin-paints';
import {
  type FrameContext,
  type Painter,
  elapsed,
  positionAt,
  pulseSince,
  secondsSince,
} from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { CornerTable, RunBatch } from '../gpu/run-batch';
import { BOT_LOOKS } from '../models/bots/bot-looks';
import { cornerNormals } from '../models/normals';
import { PALETTE, type Rgb, rgb } from '../palette';
import { placeOrbiter } from './orbits';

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

/** A streak is as long as its shard flies in this time. */
const STREAK_SECONDS = 0.13;
const REFILL_SHARDS = 3;

const position = vec3();
const size = vec3();
const way = vec3();
const turned = { rotation: quat() };

function paintStreak(context: FrameContext, { motion, bornTick }: ShardView): void {
  const { velocity } = motion;
  const seconds = Math.min(secondsSince(context, bornTick), STREAK_SECONDS);
  const halfLength = (length(velocity) * seconds) / 2 + 0.2;
  addScaled(positionAt(context, motion, position), velocity, -seconds / 2, position);
  fromYawPitchRoll(yawOf(velocity), pitchOf(velocity), 0, turned.rotation);
  context.glows.halo(position, set(size, 0.24, 0.24, halfLength), PALETTE.cyan, 3, turned);
}

export function createShards(gpu: Gpu): Painter {
  const table = new CornerTable(gpu, 'shardVertices', FLOATS_PER_VERTEX);
  const models = tabulateShapes(table);
  const runs = new RunBatch(gpu, {
    shader: 'shard/shard',
    table,
    trianglesPerRun: 32,
    fields: ['stuff', 'state', 'aura'],
    layer: 'solid',
    alsoIn: ['shadow', 'mirror'],
  });

  /** The caller has added the instance. */
  function dress(model: number, stuff: ShardView['stuff'], aura: Rgb, auraLight: number): void {
    const { color, kind } = LOOKS.get(stuff) ?? STONE_LOOKS.white;
    runs.setModel(model).setColor('stuff', color, 1, kind).setColor('aura', aura, auraLight);
  }

  function paintShard(context: FrameContext, shard: ShardView): void {
    const model = models.get(shard.source)?.[shard.index];
    if (model === undefined) return;
    const heat = pulseSince(context, shard.bornTick, 2);
    const dissolved = progress(TICKS_PER_SECOND, 0, shard.life.left - context.blend);
    // It leaves the orbit as small as it circled.
    const grown = shard.isFired ? 1 - 0.5 * pulseSince(context, shard.bornTick, 0.3) : 1;
    runs.addMoving(shard.motion, context, grown).set('state', heat, dissolved);
    dress(model, shard.stuff, PALETTE.cyan, shard.isFired ? 2.2 : 0);
    if (shard.isFired) paintStreak(context, shard);
  }

  function paintOrbit(context: FrameContext, player: PlayerView, index: number): void {
    if (player.isAway || player.orbit.length === 0) return;
    const color = rgb(golemColor(index));
    player.orbit.forEach((shard, slot) => {
      const model = models.get(shard.source)?.[shard.index];
      const bounds = table.models[model ?? -1];
      if (model === undefined || !bounds) return;
      const reach = bounds.radius + length(bounds.center);
      const { position, radius, yaw, risen } = placeOrbiter(context, player, slot, shard, reach);
      if (radius === 0) return;
      const tumble = context.seconds * 1.1 + shard.id;
      fromYawPitchRoll(yaw, tumble, shard.id * 2, turned.rotation);
      runs.add(position, turned.rotation, radius / reach).set('state', mix(1, 0.25, risen));
      dress(model, shard.stuff, color, mix(1.5, 0.7, risen));
    });
  }

  /** A coin that refills the orbit has a small one of its own. */
  function paintRefill(context: FrameContext, coin: Coin): void {
    const scale = 0.4 * progress(1, 0.85, elapsed(context, coin.life));
    for (let index = 0; index < REFILL_SHARDS && scale > 0; index++) {
      const yaw = context.seconds * 2.4 + coin.id + (index * TURN) / REFILL_SHARDS;
      const center = positionAt(context, coin.motion, position);
      addScaled(center, forwardOf(yaw, Math.sin(yaw) * 0.4, way), 0.8, position);
      runs.add(position, fromYawPitchRoll(yaw, yaw, 0, turned.rotation), scale).set('state', 0.25);
      dress(models.get('pawn')?.[index] ?? 0, 'white', PALETTE.cyan, 0.7);
    }
  }

  return (context) => {
    const { shards, players, coins } = context.state;
    runs.clear();
    for (const shard of shards) paintShard(context, shard);
    players.forEach((player, index) => paintOrbit(context, player, index));
    for (const coin of coins) if (isRefill(context, coin.coin)) paintRefill(context, coin);
  };
}
