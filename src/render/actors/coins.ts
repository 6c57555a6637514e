import { type ProfilePoint, lathe } from '../../arena/shapes/loft';
import { COIN_RADIUS } from '../../arena/shapes/sizes';
import { fromYaw } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { Batch } from '../gpu/batch';
import type { Gpu } from '../gpu/gpu';
import { at } from '../models/forms';
import { modelGeometry, part } from '../models/model';
import { type Painter, elapsed, positionAt } from '../moment';
import { COIN_LOOKS, PALETTE } from '../palette';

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

export function createCoins(gpu: Gpu): Painter {
  // 24 sides put a vertex on every corner of both the diamond and the hexagon.
  const disc = at(lathe(DISC, 24), [0, 0, 0], [0, Math.PI / 2, 0]);
  const coins = new Batch(gpu, {
    shader: 'coin/coin',
    geometry: modelGeometry([part(disc, { color: PALETTE.white, smoothUnder: 20 })]),
    fields: ['coin'],
    layer: 'solid',
    alsoIn: ['mirror'],
  });

  return (moment) => {
    const { glows, seconds, eye } = moment;
    coins.clear();
    for (const { id, coin, motion, life } of moment.state.coins) {
      const { color, symbol } = COIN_LOOKS[coin];
      const position = positionAt(moment, motion);
      const size = COIN_RADIUS * 1.15 * smoothstep(1, 0.85, elapsed(moment, life));
      // It sways about facing the camera, so that the symbol can always be read.
      const turn = seconds * 2.2 + id;
      const yaw = Math.atan2(eye.x - position.x, eye.z - position.z) + Math.sin(turn) * 0.6;

      coins.add(position, fromYaw(yaw), size).set('coin', symbol);
      glows.halo(position, size * 1.75, color, 0.6, { rim: 0.92, ripple: 1 });
      glows.mark('ring', position, size * 1.3, color, 1);
      glows.light(position, color, size * 6, 4.5);
    }
  };
}
