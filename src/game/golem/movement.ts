import { groundAt } from '../../arena/ground';
import { GOLEM } from '../../arena/shapes/sizes';
import { forwardOf, rightOf } from '../../math/heading';
import { clamp } from '../../math/scalar';
import { turnTowards, wrapAngle } from '../../math/trig';
import {
  type Vec3,
  ZERO,
  addScaled,
  atHeight,
  copy,
  flatLength,
  limitLength,
  normalize,
  scale,
  vec3,
} from '../../math/vec3';
import { groupsMetBy } from '../../physics/bodies';
import { maskOf } from '../../physics/groups';
import { castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import {
  BUTTON,
  type Command,
  FULL_STICK,
  MAX_PITCH_RADIANS,
  RADIANS_PER_STEP,
  TICK_SECONDS,
} from '../core/command';
import { addVelocity, setVelocity, steer } from '../core/motion';
import { countDown, isRunning, stoppedTimer, timerFor } from '../core/timer';
import { hasFloorWithin, surfaceAt } from '../world/surfaces';
import { climbOut } from './climbing';
import { feetOf, type Walker, type WalkWorld } from './walker';

const FOOTING = maskOf('ground', 'post', 'wall', 'figure', 'bot', 'prop', 'shard');
/** Narrower than the golem, so that a wall beside it is not taken for ground. */
const FOOT_RADIUS = 0.4;
const FOOT_REACH = 0.1;
const STEEPEST_FOOTING = 0.45;
/** The feet are still near the floor for this long after a jump. */
const TAKE_OFF_TICKS = 5;
/** Stepping off a shard is no landing. */
const LANDING_SPEED = 2.5;
const REST_SPEED = 0.001;

/** The golem's part of a tick, before the physics step. With no command it lets go of all. */
export function movePlayer(world: WalkWorld, walker: Walker, command: Command | undefined): void {
  readCommand(walker, command);
  const stick = command ? stickInWorld(walker, command) : ZERO;
  findFooting(world, walker);
  dash(world, walker, stick);
  if (!isRunning(walker.dashing)) thrust(world, walker, stick);
  if (walker.grounded) leanIntoSlope(world, walker);
  jump(world, walker);
  glide(world, walker);

  walker.previousFacing = walker.facing;
  const turnStep = walker.stats.golem.turnRate * TICK_SECONDS;
  walker.facing = turnTowards(walker.facing, walker.yaw, turnStep);
  climbOut(world, walker, command);
}

/** After the step. The solver leaves a trace of speed, and a golem must stand dead still. */
export function settlePlayer(world: Pick<WalkWorld, 'physics'>, walker: Walker): void {
  const { velocity } = walker.motion;
  if (flatLength(velocity) < REST_SPEED) setVelocity(world, walker, vec3(0, velocity.y, 0));
}

/** At most 1 long, so a diagonal is no faster. */
function stickInWorld(walker: Walker, command: Command): Vec3 {
  const stick = forwardOf(walker.yaw);
  scale(stick, command.advance / FULL_STICK, stick);
  addScaled(stick, rightOf(walker.yaw), command.strafe / FULL_STICK, stick);
  return limitLength(stick, 1, stick);
}

function hasFooting(world: WalkWorld, walker: Walker): boolean {
  if (hasFloorWithin(world, walker, GOLEM.halfHeight + FOOT_REACH)) return true;
  const travel = vec3(0, FOOT_RADIUS - GOLEM.halfHeight - FOOT_REACH, 0);
  const foot = { shape: ball(FOOT_RADIUS), from: walker.motion.position, travel };
  const hit = castShape(world.physics, foot, FOOTING & groupsMetBy(world.physics, walker.id));
  return hit !== null && hit.normal.y > STEEPEST_FOOTING;
}

function findFooting(world: WalkWorld, walker: Walker): void {
  const { position, velocity, previousPosition } = walker.motion;
  const isTakingOff = world.tick - walker.jumpTick < TAKE_OFF_TICKS;
  const grounded = !isTakingOff && hasFooting(world, walker);

  // The floor may have stopped the golem already, so the last move tells how fast it fell.
  const fallSpeed = Math.max(-velocity.y, (previousPosition.y - position.y) / TICK_SECONDS);
  if (grounded && !walker.grounded && fallSpeed > LANDING_SPEED) {
    announce(world, walker, 'landed', vec3(velocity.x, -fallSpeed, velocity.z));
  }
  walker.grounded = grounded;
  if (grounded) walker.airJumps = 0;
  if (grounded) walker.coyote = timerFor(walker.stats.golem.coyoteSeconds);
  else countDown(walker.coyote);
}

function thrust(world: WalkWorld, walker: Walker, stick: Vec3): void {
  const { topSpeed, speedUpSeconds, stopSeconds, airControl, mass } = walker.stats.golem;
  const seconds = flatLength(stick) > 0 ? speedUpSeconds : stopSeconds;
  // The surface counts in the air too, or hopping would be the way across grass and ice.
  const surface = surfaceAt(world, walker.motion.position);
  const grip = Math.min(surface.grip, walker.footing.grip);
  const pace = surface.pace * walker.footing.pace;
  const control = walker.grounded ? grip : Math.min(grip, airControl);
  const burden = 1 + (walker.stats.grab.burden * walker.load) / mass;
  const wanted = addScaled(walker.footing.drift, stick, (topSpeed * pace) / burden);
  steer(world, walker, wanted, (control * topSpeed) / seconds);
}

/** The golem has no friction, so without this it would creep down a ramp. */
function leanIntoSlope(world: WalkWorld, walker: Walker): void {
  const slope = groundAt(world.arena, walker.motion.position)?.slope ?? ZERO;
  if (flatLength(slope) === 0) return;
  // Gravity acts a little in each of the solver's substeps, and this push all at once.
  const { gravity, solverIterations } = world.tuning.world;
  const share = (solverIterations + 1) / (2 * solverIterations);
  addVelocity(world, walker, scale(slope, gravity * TICK_SECONDS * share));
}

function dash(world: WalkWorld, walker: Walker, stick: Vec3): void {
  const { dashSpeed, dashSeconds, dashCooldown, topSpeed } = walker.stats.golem;
  const { velocity } = walker.motion;
  countDown(walker.cooldowns.dash);
  if (countDown(walker.dashing)) {
    const level = limitLength(vec3(velocity.x, 0, velocity.z), topSpeed);
    // Glancing off a shard at this speed must not throw the golem over the fence.
    const isJumping = world.tick - walker.jumpTick <= walker.dashing.total;
    const rise = isJumping ? velocity.y : Math.min(velocity.y, topSpeed / 2);
    setVelocity(world, walker, vec3(level.x, rise, level.z));
  }
  if (!(walker.pressed & BUTTON.dash) || isRunning(walker.cooldowns.dash)) return;
  const { lacks } = walker.stats;
  if (lacks.dash || (lacks.groundDash && walker.grounded)) return;

  const direction = flatLength(stick) > 0 ? normalize(stick) : forwardOf(walker.yaw);
  setVelocity(world, walker, vec3(direction.x * dashSpeed, velocity.y, direction.z * dashSpeed));
  walker.dashing = timerFor(dashSeconds);
  walker.cooldowns.dash = timerFor(dashCooldown);
  announce(world, walker, 'dashed', copy(velocity));
}

function jump(world: WalkWorld, walker: Walker): void {
  const { golem } = walker.stats;
  const { gravity } = world.tuning.world;
  countDown(walker.jumpBuffer);
  if (walker.pressed & BUTTON.jump) walker.jumpBuffer = timerFor(golem.jumpBufferSeconds);
  if (!isRunning(walker.jumpBuffer)) return;
  if (!isRunning(walker.coyote)) {
    if (walker.airJumps >= walker.stats.air.jumps) return;
    walker.airJumps++;
  }

  const { velocity } = walker.motion;
  const takeOffSpeed = Math.sqrt(2 * gravity * golem.jumpHeight);
  setVelocity(world, walker, vec3(velocity.x, takeOffSpeed, velocity.z));
  walker.jumpBuffer = stoppedTimer();
  walker.coyote = stoppedTimer();
  walker.grounded = false;
  walker.jumpTick = world.tick;
  announce(world, walker, 'jumped', copy(velocity));
}

function glide(world: WalkWorld, walker: Walker): void {
  const { velocity } = walker.motion;
  const { glideSpeed } = walker.stats.air;
  if (glideSpeed === 0 || !(walker.buttons & BUTTON.jump) || velocity.y > -glideSpeed) return;
  setVelocity(world, walker, atHeight(velocity, -glideSpeed));
}

function announce(
  world: WalkWorld,
  walker: Walker,
  type: 'jumped' | 'landed' | 'dashed',
  velocity: Vec3,
): void {
  world.events.push({ type, playerId: walker.id, position: feetOf(walker), velocity });
}

/** Takes in the view and the buttons. With no command, the view stays and all is released. */
export function readCommand(walker: Walker, command: Command | undefined): void {
  const buttons = command?.buttons ?? 0;
  walker.pressed = buttons & ~walker.buttons;
  walker.buttons = buttons;
  if (!command) return;
  walker.yaw = wrapAngle(command.yaw * RADIANS_PER_STEP);
  walker.pitch = clamp(command.pitch * RADIANS_PER_STEP, -MAX_PITCH_RADIANS, MAX_PITCH_RADIANS);
}
