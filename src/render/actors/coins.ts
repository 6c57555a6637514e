import { type ProfilePoint, lathe } from '../../arena/shapes/loft';
import { COIN_RADIUS } from '../../arena/shapes/sizes';
import type { Coin } from '../../game/view/world-view';
import { fromYaw, quat } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { vec3 } from '../../math/vec3';
import { COIN_PAINTS } from '../coin-paints';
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

const SHELL = { rim: 0.92, ripple: 1 };

const position = vec3();
const rotation = quat();

function paintCoin(
  context: FrameContext,
  coins: Batch<'coin'>,
  { id, coin, motion, life }: Coin,
): void {
  const { glows, seconds, eye } = context;
  const { color, symbol } = COIN_PAINTS[coin];
  const size = COIN_RADIUS * 1.15 * smoothstep(1, 0.85, elapsed(context, life));
  positionAt(context, motion, position);
  // It sways about facing the camera, so that the symbol can always be read.
  const turn = seconds * 2.2 + id;
  const yaw = Math.atan2(eye.x - position.x, eye.z - position.z) + Math.sin(turn) * 0.6;

  coins.add(position, fromYaw(yaw, rotation), size).set('coin', symbol);
  glows.halo(position, size * 1.75, color, 0.6, SHELL);
  glows.mark('ring', position, size * 1.3, color, 1);
  glows.light(position, color, size * 6, 4.5);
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
