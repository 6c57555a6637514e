import { groundAt } from '../../../arena/ground';
import { GOLEM } from '../../../arena/shapes/sizes';
import { wholePower } from '../../../math/scalar';
import { UP, ZERO, addScaled, flatDistance, normalize, vec3 } from '../../../math/vec3';
import { maskOf } from '../../../physics/groups';
import { castShape } from '../../../physics/queries';
import { ball } from '../../../physics/shapes';
import { dealBlow } from '../../combat/damage';
import { TICK_SECONDS } from '../../core/command';
import type { Game } from '../../core/context';
import { isLiving } from '../../core/entities';
import type { Player } from '../../core/state';
import { countDown, stoppedTimer, timerFor } from '../../core/timer';
import { feetOf } from '../../golem/walker';
import type { Ring } from '../../view/world-view';

const CONDUCTORS = maskOf('ground', 'post', 'wall', 'figure', 'sphere', 'prop');
/** Nearly the golem's own, so that it finds what the golem is wedged on, and no wall beside it. */
const SOLE_RADIUS = GOLEM.radius - 0.02;

/** Seconds from one ring to the next: fewer in later rounds, and as a round drags on. */
function ringInterval({ state, tuning: { rings } }: Game): number {
  const roundSeconds = (state.tick - state.round.startTick) * TICK_SECONDS;
  const startingRate = wholePower(rings.roundQuickening, state.round.number - 1);
  const rate = startingRate * (1 + roundSeconds / rings.quickenSeconds);
  return Math.max(rings.minInterval, rings.interval / rate);
}

export function scheduleFirstRing(game: Game, slowness = 1): void {
  const { sphere, round } = game.state;
  const { firstRoundDelay } = game.tuning.rings;
  sphere.ringWarning = stoppedTimer();
  sphere.ringRest = timerFor(round.number === 1 ? firstRoundDelay : slowness * ringInterval(game));
}

/** `slowness` multiplies the time between two. */
export function sendRings(game: Game, slowness = 1): void {
  const { sphere, round, rings, phase } = game.state;
  if (round.stage !== 'fight') return;
  const { height, warningSeconds } = game.tuning.rings;
  if (countDown(sphere.ringWarning)) {
    const center = vec3(sphere.position.x, 0, sphere.position.z);
    rings.push({ center, radius: 0, previousRadius: 0, height });
    game.events.push({ type: 'ringFired' });
  }
  if (phase === 'playing' && countDown(sphere.ringRest)) {
    const interval = slowness * ringInterval(game);
    sphere.ringWarning = timerFor(Math.min(warningSeconds, interval));
    sphere.ringRest = timerFor(interval);
    game.events.push({ type: 'ringWarned' });
  }
}

export function spreadRings(game: Game): void {
  const { state, arena, tuning } = game;
  for (const ring of state.rings) {
    ring.previousRadius = ring.radius;
    ring.radius += tuning.rings.speed * TICK_SECONDS;
    for (const player of state.players) {
      if (isLiving(player) && catches(game, ring, player)) shock(game, ring, player);
    }
  }
  state.rings = state.rings.filter(({ center, radius }) => {
    const across = Math.abs(center.x) + arena.columns / 2;
    const down = Math.abs(center.z) + arena.rows / 2;
    return radius * radius < across * across + down * down;
  });
}

function catches(game: Game, ring: Ring, player: Player): boolean {
  const wasOutside =
    flatDistance(player.motion.previousPosition, ring.center) >= ring.previousRadius;
  const isOutside = flatDistance(player.motion.position, ring.center) >= ring.radius;
  if (wasOutside === isOutside) return false;
  // Or a golem that only bounces would be in the air for most rings.
  if (groundAt(game.arena, player.motion.position)?.surface === 'pad') return true;
  return player.grounded || !hasClearance(game, player, ring.height);
}

/** The shock runs up whatever is under the golem, so hopping on a crate or a wall is no refuge. */
function hasClearance({ physics }: Game, player: Player, height: number): boolean {
  const feet = feetOf(player);
  if (Math.abs(feet.y) < height) return false;
  const from = addScaled(feet, UP, SOLE_RADIUS);
  const sole = { shape: ball(SOLE_RADIUS), from, travel: vec3(0, -height, 0) };
  return castShape(physics, sole, CONDUCTORS) === null;
}

function shock(game: Game, ring: Ring, player: Player): void {
  const position = feetOf(player);
  const normal = normalize(vec3(ring.center.x - position.x, 0, ring.center.z - position.z));
  const blow = { damage: 1, position, normal, carry: ZERO, playerId: null };
  dealBlow(game, player.id, { cause: 'ring', ...blow });
}
