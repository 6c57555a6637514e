// Each kind of zone has a pattern on the floor, and most have something that stands on it.

import { TICK_SECONDS } from '../../game/core/command';
import type { ZoneView } from '../../game/view/gambit-view';
import type { ZoneKind } from '../../game/view/names';
import { forwardOf, yawOf } from '../../math/heading';
import { fromYaw } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { UP, type Vec3, addScaled, distance, lerp, subtract, vec3 } from '../../math/vec3';
import { type FrameContext, elapsed } from '../frame-context';
import { bombModel, caltropModel, frostModel } from '../models/gambit-pieces';
import type { PieceModel } from '../models/piece-batch';
import { PALETTE, type Rgb, rgb } from '../palette';
import type { GambitBatches } from './batches';
import { paintFlame, paintFuseSpark } from './fire';
import type { Ink, Wall } from './zone-shapes';

const OPENING_SECONDS = 0.15;
const FADING_SECONDS = 0.4;
/** Fire burns no golem before it has grown for this long. */
const KINDLING_SECONDS = 0.7;
const GOLDEN_ANGLE = 2.4;
const BOMB_RADIUS = 0.42;
/** Of a ray's beam and a well's core. */
const CHEST_HEIGHT = 1.2;

/** `age` is in seconds. */
type Shown = Required<Ink> & { age: number };
type Dressing = (
  context: FrameContext,
  batches: GambitBatches,
  zone: ZoneView,
  shown: Shown,
) => void;

interface ZoneLook {
  /** A hostile one has the colour of danger instead. */
  color: Rgb;
  /** It strikes as it ends, and so does not fade. */
  strikes?: true;
  wall?: [pattern: Wall, height: number];
  dress?: Dressing;
}

/** One of `count` spots that cover the zone evenly. */
function spotIn({ id, position, to, radius }: ZoneView, index: number, count: number): Vec3 {
  const onLine = lerp(position, to, (index * 0.755) % 1);
  const reach = 0.9 * radius * Math.sqrt((index + 0.5) / count);
  return addScaled(onLine, forwardOf(id + index * GOLDEN_ANGLE), reach);
}

function strewn(model: PieceModel, count: number): Dressing {
  return (_, { pieces }, zone, { opacity: size }) => {
    for (let index = 0; index < count; index++)
      pieces.place(model, { position: spotIn(zone, index, count), rotation: fromYaw(index), size });
  };
}

const flames: Dressing = ({ glows }, { emblems }, zone, { color, opacity, age }) => {
  const grown = opacity * (0.25 + 0.75 * smoothstep(0, KINDLING_SECONDS, age));
  for (let index = 0; index < 9; index++)
    paintFlame(
      emblems,
      spotIn(zone, index, 9),
      grown * (1.5 - index * 0.07),
      color,
      zone.id + index,
    );
  glows.light(addScaled(zone.position, UP, 0.8), color, 4 * grown, 4);
};

const core: Dressing = (_, { emblems }, { position }, { color, opacity }) => {
  const center = addScaled(position, UP, CHEST_HEIGHT);
  emblems.add('blackHole', center, 1.1 * opacity, color, 2.4, { through: 0.6 });
};

const bomb: Dressing = (context, { pieces, emblems }, { position }, { opacity, progress }) => {
  const size = BOMB_RADIUS * opacity * (1 + 0.35 * progress ** 4);
  const center = addScaled(position, UP, size);
  pieces.place(bombModel, { position: center, size });
  paintFuseSpark(context, emblems, center, size);
};

/** Dashes, which join into a line as it is about to strike. */
const beam: Dressing = ({ glows }, _, { position, to }, { color, progress }) => {
  const count = Math.ceil(distance(position, to));
  const options = { rotation: fromYaw(yawOf(subtract(to, position))) };
  const size = vec3(0.16, 0.16, 0.6 + 1.6 * progress);
  for (let index = 0; index < count; index++) {
    const center = addScaled(lerp(position, to, (index + 0.5) / count), UP, CHEST_HEIGHT);
    glows.halo(center, size, color, 1.5 + progress, options);
  }
};

const ZONE_LOOKS: Record<ZoneKind, ZoneLook> = {
  ice: { color: rgb(0x8fdcff), dress: strewn(frostModel, 9) },
  spikes: { color: PALETTE.ivory, dress: strewn(caltropModel, 14) },
  whirlwind: { color: rgb(0xa8ffc8), wall: ['funnel', 5] },
  well: { color: PALETTE.violet, dress: core },
  stasis: { color: PALETTE.gold, wall: ['threads', 4] },
  fire: { color: PALETTE.ember, dress: flames },
  bomb: { color: PALETTE.amber, strikes: true, wall: ['countdown', 0.3], dress: bomb },
  tremor: { color: PALETTE.amber, strikes: true, wall: ['skirt', 0.35] },
  ray: { color: PALETTE.amber, strikes: true, dress: beam },
  target: { color: PALETTE.amber, strikes: true, wall: ['rays', 2.5] },
};

function paintZone(context: FrameContext, batches: GambitBatches, zone: ZoneView): void {
  const { color, strikes, wall, dress } = ZONE_LOOKS[zone.zone];
  const progress = elapsed(context, zone.life);
  const seconds = zone.life.total * TICK_SECONDS;
  const age = progress * seconds;
  const fading = strikes ? 1 : smoothstep(0, FADING_SECONDS, seconds - age);
  const opacity = smoothstep(0, OPENING_SECONDS, age) * fading;
  if (opacity === 0) return;
  const shown = { color: zone.isHostile ? PALETTE.danger : color, opacity, progress, age };
  batches.shapes.floor(context, zone.zone, zone, shown);
  if (wall) batches.shapes.wall(wall[0], zone, wall[1], shown);
  dress?.(context, batches, zone, shown);
}

export function paintZones(context: FrameContext, batches: GambitBatches): void {
  const { zones } = context.state;
  // Later ones cover earlier ones, and nothing may cover a warning.
  for (const zone of zones) if (!zone.isHostile) paintZone(context, batches, zone);
  for (const zone of zones) if (zone.isHostile) paintZone(context, batches, zone);
}
