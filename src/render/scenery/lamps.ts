import { type Arena, placementsOf } from '../../arena/arena';
import { cellAt, tileAt } from '../../arena/grid';
import { toysOf } from '../../arena/toys';
import { UP, type Vec3, addScaled, distance } from '../../math/vec3';
import { LANTERN_HEIGHT } from '../models/masonry';
import { type Painter, perArena, positionAt } from '../moment';
import { PALETTE } from '../palette';
import { MAX_LAMPS } from '../settings';

const POWER = 36;
const RANGE = 7.2;
/** With the golem further than this from the camera's focus, the lamps at the focus are lit. */
const GOLEM_IN_VIEW = 48;

/** As wide as it can be without hanging over the void. */
function poolRadius(arena: Arena, flame: Vec3): number {
  const { column, row } = cellAt(arena, flame);
  const isFloor = (x: number, z: number) => tileAt(arena, column + x, row + z) !== 'void';
  let reach = 1;
  while (reach < 4 && [-reach, reach].every((way) => isFloor(way, 0) && isFloor(0, way))) reach++;
  return reach + 0.5;
}

export function createLamps(): Painter {
  const placedIn = perArena((arena) => ({
    toys: toysOf(arena),
    lamps: placementsOf(arena, 'lamp').map(({ position, glow }, index) => ({
      flame: addScaled(position, UP, LANTERN_HEIGHT),
      color: PALETTE[glow],
      index,
    })),
  }));

  return (moment) => {
    const { glows, seconds, settings, state } = moment;
    const { lamps, toys } = placedIn(moment.arena);
    const lanterns = state.toys.flatMap(({ toy, motion }) => {
      const placed = toys[toy];
      if (placed?.kind !== 'hangingLamp') return [];
      return {
        flame: positionAt(moment, motion),
        color: PALETTE[placed.glow],
        index: lamps.length + toy,
      };
    });
    const { center } = moment.focus;
    const golem = state.players[moment.followedIndex ?? 0]?.motion.position ?? center;
    const focus = distance(golem, center) < GOLEM_IN_VIEW ? golem : center;
    const byDistance = [...lamps, ...lanterns].sort(
      (a, b) => distance(a.flame, focus) - distance(b.flame, focus),
    );
    // Each lamp fades out before the next takes its place.
    const firstUnlit = byDistance[settings.lamps];
    const reach = firstUnlit ? distance(firstUnlit.flame, focus) : Infinity;

    for (const { flame, color, index } of byDistance) {
      const flicker =
        1 + 0.05 * Math.sin(seconds * 7 + index * 2) * Math.sin(seconds * 2.3 + index);
      const fade = Math.min((reach - distance(flame, focus)) / 2, 1);
      // A lamp lights the floor under it alike from any height.
      const lift = Math.max(flame.y / LANTERN_HEIGHT, 0.6);
      glows.light(flame, color, POWER * lift ** 2 * flicker * fade, RANGE * Math.sqrt(lift), true);
      // Where there are more lamps than lights, those that go without still show a pool.
      const unlit = 1 - Math.max(fade, 0);
      if (byDistance.length > MAX_LAMPS && unlit > 0 && flame.y > 0)
        glows.mark('pool', flame, poolRadius(moment.arena, flame), color, 0.3 * unlit);
      glows.halo(flame, 0.95, color, 0.36 * flicker);
    }
  };
}
