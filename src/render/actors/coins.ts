import { type ProfilePoint, lathe } from '../../arena/shapes/loft';
import { COIN_RADIUS } from '../../arena/shapes/sizes';
import type { Coin } from '../../game/view/world-view';
import { fromYaw, quat } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { atHeight, set, vec3 } from '../../math/vec3';
import { coinPaintIn } from '../coin-paints';
import { type FrameContext, type Painter, elapsed, positionAt } from '../frame-context';
import type { Batch } from '../gpu/batch';
import { CulledBatch } from '../gpu/culled-batch';
import type { Gpu } from '../gpu/gpu';
import { at } from '../models/forms';
import { shapeGeometry } from '../models/model';

const DISC: ProfilePoint[] = [
  [0, -0.1],
  [0.82, -0.1],
  [0.86, -0.16],
  [1, -0.1],
  [1, 0.1],
  [0.86, 0.16],
  [0.82, 0.1],
  [0, 0.1],
];

const position = vec3();
const rotation = quat();
const stem = { center: vec3(), size: vec3() };
const outline = { progress: 0, cover: 0.5 };

function paintCoin(
  context: FrameContext,
  coins: Batch<'coin'>,
  { id, coin, motion, life }: Coin,
): void {
  const { glows, seconds, eye, fight } = context;
  const { color, symbol } = coinPaintIn(context, coin);
  const size = COIN_RADIUS * 1.3 * smoothstep(1, 0.85, elapsed(context, life));
  positionAt(context, motion, position);
  // It sways about facing the camera, so that the symbol can always be read.
  const turn = seconds * 2.2 + id;
  const yaw = Math.atan2(eye.x - position.x, eye.z - position.z) + Math.sin(turn) * 0.6;

  coins.add(position, fromYaw(yaw, rotation), size).set('coin', symbol);
  glows.light(position, color, size * 4 * (1 - 0.6 * fight), 4);

  // A thread of light ties it to its own outline on the floor, which tells where to stand.
  outline.progress = symbol;
  glows.mark('coin', position, size * 1.4, color, 1, outline);
  const half = (position.y - size) / 2;
  if (half <= 0 || size === 0) return;
  set(stem.size, size * 0.12, half * 1.4, size * 0.12);
  glows.halo(atHeight(position, half, stem.center), stem.size, color, 1.2);
}

export function createCoins(gpu: Gpu): Painter {
  // 24 sides put a vertex on every corner of both the diamond and the hexagon.
  const disc = at(lathe(DISC, 24), [0, 0, 0], [0, Math.PI / 2, 0]);
  const coins = new CulledBatch(gpu, {
    radius: 1.25,
    shader: 'coin/coin',
    geometry: shapeGeometry(disc, 20),
    fields: ['coin'],
    layer: 'solid',
    alsoIn: ['mirror'],
  });

  return (context) => {
    coins.clear();
    for (const coin of context.state.coins) paintCoin(context, coins, coin);
  };
}
