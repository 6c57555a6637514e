// The floor stays a few large boxes, because bodies hop on seams. So a surface is no collider:
// a body that is down on a cell takes on that cell's friction and bounce for the step.

import type { Arena } from '../../arena/arena';
import { groundAt } from '../../arena/ground';
import type { SurfaceKind } from '../../arena/tiles';
import { memoize } from '../../math/memoize';
import { type ReadonlyVec3, vec3 } from '../../math/vec3';
import { groupsMetBy, isAwake } from '../../physics/bodies';
import { type Undo, imposeFooting } from '../../physics/conditions';
import { maskOf } from '../../physics/groups';
import { nearestPointOn } from '../../physics/queries';
import type { Physics } from '../../physics/world';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { isHeld } from '../core/entities';
import { type Mover, setVelocity } from '../core/motion';
import { stoppedTimer } from '../core/timer';
import type { Tuning } from '../tuning/tuning-schema';

export interface Surface {
  /** Multiplies the world's friction. */
  friction: number;
  /** Stands in for the floor's bounce. */
  bounce: number;
  /** The shares of its steering and of its top speed that a walker keeps. */
  grip: number;
  pace: number;
  /** Damping, per second, of what slides or rolls over it. */
  drag: number;
}

const GROUND = maskOf('ground');
/** No body whose centre is higher than this can touch the floor within a tick. */
const HIGHEST_CENTER = 3;
/** A body this near to the floor is on it. */
const TOUCH = 0.06;
/** Seen from this far below, the nearest point of a body is its lowest. */
const FAR_BELOW = -40;

/** What a body needs to know of the world in order to move in it. */
export interface Terrain {
  physics: Physics;
  arena: Arena;
  tuning: Pick<Tuning, 'world' | 'ice' | 'grass' | 'planks'>;
}

const surfacesOf = memoize(
  ({ world, ice, grass, planks }: Terrain['tuning']): Record<SurfaceKind, Surface> => {
    const plain = { friction: 1, bounce: world.bounce, grip: 1, pace: 1, drag: 0 };
    return {
      plain,
      pad: plain,
      ice: { ...plain, ...ice },
      grass: { ...plain, ...grass },
      planks: { ...plain, ...planks },
    };
  },
);

export function surfaceAt({ arena, tuning }: Terrain, position: ReadonlyVec3): Readonly<Surface> {
  return surfacesOf(tuning)[groundAt(arena, position)?.surface ?? 'plain'];
}

function meetsFloor({ physics }: Terrain, { id }: Mover): boolean {
  return (groupsMetBy(physics, id) & GROUND) !== 0;
}

/** Whether bare floor is at most `reach` below the centre. It spares most queries for footing. */
export function hasFloorWithin(terrain: Terrain, mover: Mover, reach: number): boolean {
  const { position } = mover.motion;
  const ground = groundAt(terrain.arena, position);
  if (!ground?.isBare) return false;
  const above = position.y - ground.height;
  return above > 0 && above <= reach && meetsFloor(terrain, mover);
}

/** Puts a body on the surface under it, for one step. */
export function imposeSurface(game: Game, mover: Mover): Undo | null {
  const { position, velocity } = mover.motion;
  const ground = groundAt(game.arena, position);
  if (!ground || ground.surface === 'plain') return null;
  const { height, surface: kind } = ground;
  if (position.y < height || position.y > height + HIGHEST_CENTER) return null;
  if (!isAwake(game.physics, mover.id) || !meetsFloor(game, mover)) return null;
  const lowest = nearestPointOn(game.physics, mover.id, vec3(position.x, FAR_BELOW, position.z));
  if (lowest.y + Math.min(0, velocity.y) * TICK_SECONDS > height + TOUCH) return null;

  if (kind === 'pad') {
    bounceOffPad(game, mover);
    return null;
  }
  const { friction, bounce, drag } = surfacesOf(game.tuning)[kind];
  const addedBounce = bounce - game.tuning.world.bounce;
  return imposeFooting(game.physics, mover.id, {
    frictionFactor: friction,
    addedBounce,
    addedDamping: drag,
  });
}

/** The body turns back just before it lands, so a pad does no damage and bursts no orb. */
function bounceOffPad(game: Game, mover: Mover): void {
  const { state, tuning } = game;
  const { position, velocity } = mover.motion;
  const leastSpeed = Math.sqrt(2 * tuning.world.gravity * tuning.pad.launchHeight);
  const speed = Math.max(leastSpeed, -velocity.y * tuning.pad.bounce);
  const isOnItsWay = velocity.y > speed / 2;
  if (speed < 1 || isOnItsWay || isHeld(state, mover.id)) return;

  setVelocity(game, mover, vec3(velocity.x, speed, velocity.z));
  game.events.push({ type: 'padBounced', id: mover.id, position: vec3(position.x, 0, position.z) });
  const player = state.players.find(({ id }) => id === mover.id);
  if (!player) return;
  // A late jump would put its own, lower speed in place of the pad's.
  player.coyote = stoppedTimer();
  player.jumpTick = state.tick;
}
