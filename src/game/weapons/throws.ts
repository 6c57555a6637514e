import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  copy,
  length,
  lerp,
  scale,
  subtract,
} from '../../math/vec3';

import { massOf, setBodySpin } from '../../physics/bodies';
import { maskOf } from '../../physics/groups';
import { castShape } from '../../physics/queries';
import { ball, halfSizeOf } from '../../physics/shapes';
import { creditLaunch } from '../combat/credit';
import { bodySpecOf } from '../core/body-specs';
import { BUTTON } from '../core/command';
import type { Game } from '../core/context';
import { kindOf } from '../core/entities';
import { setVelocity } from '../core/motion';
import type { Loose, Player } from '../core/state';
import { ticksIn } from '../core/timer';
import type { Arc } from '../view/world-view';
import { type Flight, flightOver, SHOOTABLE, throwTowardsAim } from './aim';
import { halfSizeOfBody, hold, letGo, passThrough } from './carrying';
import { throwSpeedOf } from './heaviness';

/** About the upright, which leaves its lowest point where the arc expects it. In rad/s. */
const SPIN = 2.5;
/** Anything longer than this, from its centre, flies without turning. */
const COMPACT = 0.75;
const ARC_STEP_SECONDS = 0.08;
const ARC_STEPS = 40;
/** A throw ploughs through shards. */
const IN_THE_WAY = SHOOTABLE & ~maskOf('shard');

/** A new press starts the charge, so the one that grabbed never does. Letting go throws. */
export function holdOrThrow(game: Game, player: Player, body: Loose): void {
  const isCharging = player.charge > 0;
  if (isCharging && !(player.buttons & BUTTON.grab)) return hurl(game, player, body);
  if (isCharging || player.pressed & BUTTON.grab) charge(game, player, body);
  hold(game, player, body);
}

function charge(game: Game, player: Player, body: Loose): void {
  const before = player.charge;
  const step = 1 / ticksIn(player.stats.grab.chargeSeconds);
  player.charge = before + step > 1 - step / 2 ? 1 : before + step;
  player.arc = traceArc(game, player, body);
  const at = { playerId: player.id, position: copy(body.motion.position) };
  if (before === 0) game.events.push({ type: 'chargeBegan', ...at });
  if (before < 1 && player.charge === 1) game.events.push({ type: 'chargeFull', ...at });
}

function flightOf(game: Game, player: Player, body: Loose, charge = player.charge): Flight {
  return {
    speed: throwSpeedOf(player.stats.grab, massOf(game.physics, body.id), charge),
    gravity: game.tuning.world.gravity,
    damping: bodySpecOf(body, game.tuning)?.material.linearDamping ?? 0,
  };
}

function hurl(game: Game, player: Player, body: Loose): void {
  const { charge } = player;
  letGo(game, player);
  launch(game, player, body, charge);
  player.throwTick = game.state.tick;
}

/** From where it lies, at full charge. */
export function throwUnheld(game: Game, player: Player, body: Loose): void {
  passThrough(game, player, body);
  launch(game, player, body, 1);
}

function launch(game: Game, player: Player, body: Loose, charge: number): void {
  const { id } = body;
  const position = copy(body.motion.position);
  setVelocity(game, body, throwTowardsAim(player, position, flightOf(game, player, body, charge)));
  const { x, y, z } = halfSizeOfBody(game, body);
  setBodySpin(game.physics, id, scale(UP, Math.max(x, y, z) < COMPACT ? SPIN : 0));
  creditLaunch(game, body, player.id, 'throw');
  const mass = massOf(game.physics, id);
  game.events.push({ type: 'threw', id, playerId: player.id, position, mass, charge });
}

/** Sweeps the body's own shape along the flight that it would have if it left now. */
function traceArc(game: Game, player: Player, body: Loose): Arc | null {
  const shape = bodySpecOf(body, game.tuning)?.shape;
  if (!shape) return null;
  const { position, rotation } = body.motion;
  const flight = flightOf(game, player, body);
  const velocity = throwTowardsAim(player, position, flight);
  const placeAt = (seconds: number) => placeInFlight(position, velocity, flight, seconds);

  const bounds = ball(length(halfSizeOf(shape)));
  let from = copy(position);
  for (let step = 1; ; step++) {
    const next = placeAt(step * ARC_STEP_SECONDS);
    const travel = subtract(next, from);
    // Sweeping a hull costs many times what a ball does.
    const isNear =
      castShape(game.physics, { shape: bounds, from, travel }, IN_THE_WAY) ?? step === 1;
    const hit = isNear
      ? castShape(game.physics, { shape, from, travel, rotation }, IN_THE_WAY)
      : null;
    if (hit || step === ARC_STEPS) {
      const fraction = hit?.fraction ?? 1;
      const middle = placeAt(((step - 1 + fraction) * ARC_STEP_SECONDS) / 2);
      const target = hit ? kindOf(game, hit.id) : 'ground';
      return { from: copy(position), middle, to: lerp(from, next, fraction), target };
    }
    from = next;
  }
}

function placeInFlight(
  from: ReadonlyVec3,
  velocity: ReadonlyVec3,
  flight: Flight,
  seconds: number,
): Vec3 {
  const { reach, drop } = flightOver(seconds, flight);
  return addScaled(addScaled(from, velocity, reach), UP, -drop);
}
