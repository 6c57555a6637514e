import { type Arena, placementsOf } from '../../arena/arena';
import { cellAt, tileAt } from '../../arena/grid';
import { toysOf } from '../../arena/toys';
import { UP, type Vec3, addScaled, distance, vec3 } from '../../math/vec3';
import {
  type FrameContext,
  type Painter,
  motionOfPart,
  perArena,
  positionAt,
} from '../frame-context';
import { LANTERN_HEIGHT } from '../models/masonry';
import { PALETTE, type Rgb } from '../palette';
import { MAX_LAMPS } from '../settings';

const POWER = 36;
const RANGE = 7.2;
/** With the golem further than this from the camera's focus, the lamps at the focus are lit. */
const GOLEM_IN_VIEW = 48;

interface Lamp {
  flame: Vec3;
  color: Rgb;
  index: number;
  /** The toy that a hanging lamp is. */
  toy: number | null;
  /** From the focus, in this frame. */
  distance: number;
}

/** As wide as it can be without hanging over the void. */
function poolRadius(arena: Arena, flame: Vec3): number {
  const { column, row } = cellAt(arena, flame);
  const isFloor = (x: number, z: number) => tileAt(arena, column + x, row + z) !== 'void';
  let reach = 1;
  while (reach < 4 && [-reach, reach].every((way) => isFloor(way, 0) && isFloor(0, way))) reach++;
  return reach + 0.5;
}

function lampsOf(arena: Arena): Lamp[] {
  const standing = placementsOf(arena, 'lamp').map(({ position, glow }, index): Lamp => {
    const flame = addScaled(position, UP, LANTERN_HEIGHT);
    return { flame, color: PALETTE[glow], index, toy: null, distance: 0 };
  });
  const hanging = toysOf(arena).flatMap((placed, toy): Lamp | [] => {
    if (placed.kind !== 'hangingLamp') return [];
    const index = standing.length + toy;
    return { flame: vec3(), color: PALETTE[placed.glow], index, toy, distance: 0 };
  });
  return [...standing, ...hanging];
}

/** Moves the flames of hanging lamps along. One whose lantern is gone is infinitely far. */
function locate(context: FrameContext, lamp: Lamp, focus: Vec3): void {
  const lantern = lamp.toy === null ? undefined : motionOfPart(context.state, lamp.toy, 0);
  if (lantern) positionAt(context, lantern, lamp.flame);
  lamp.distance = lantern || lamp.toy === null ? distance(lamp.flame, focus) : Infinity;
}

function nearestFirst(a: Lamp, b: Lamp): number {
  if (a.distance === b.distance) return a.index - b.index;
  return a.distance < b.distance ? -1 : 1;
}

/** `reach` is the distance of the nearest lamp that goes unlit. */
function shine(context: FrameContext, lamp: Lamp, reach: number, showsPool: boolean): void {
  const { glows, seconds, arena, fight } = context;
  const { flame, color, index } = lamp;
  const flicker = 1 + 0.05 * Math.sin(seconds * 7 + index * 2) * Math.sin(seconds * 2.3 + index);
  // Each lamp fades out before the next takes its place.
  const fade = Math.min((reach - lamp.distance) / 2, 1);
  // A lamp lights the floor under it alike from any height.
  const lift = Math.max(flame.y / LANTERN_HEIGHT, 0.6);
  const power = POWER * lift ** 2 * (1 - 0.4 * fight);
  glows.light(flame, color, power * flicker * fade, RANGE * Math.sqrt(lift), true);
  const unlit = 1 - Math.max(fade, 0);
  if (showsPool && unlit > 0 && flame.y > 0) {
    glows.mark('pool', flame, poolRadius(arena, flame), color, 0.3 * unlit);
  }
  glows.halo(flame, 0.95, color, 0.36 * flicker * (1 - 0.8 * fight));
}

export function createLamps(): Painter {
  const lampsIn = perArena(lampsOf);

  return (context) => {
    const { center } = context.focus;
    const golem = context.state.players[context.followedIndex ?? 0]?.motion.position ?? center;
    const focus = distance(golem, center) < GOLEM_IN_VIEW ? golem : center;
    const lamps = lampsIn(context.arena);
    for (const lamp of lamps) locate(context, lamp, focus);
    lamps.sort(nearestFirst);

    const reach = lamps[context.settings.lamps]?.distance ?? Infinity;
    // Where there are more lamps than lights, those that go without still show a pool.
    const showsPools = (lamps[MAX_LAMPS]?.distance ?? Infinity) < Infinity;
    for (const lamp of lamps) if (lamp.distance < Infinity) shine(context, lamp, reach, showsPools);
  };
}
