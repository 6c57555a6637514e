import { placementsOf, firstPlacement } from '../../arena/arena';
import { hasRoom } from '../../arena/navigation/obstacles';
import { GOLEM } from '../../arena/shapes/sizes';
import { forwardOf, rightOf } from '../../math/heading';
import { mapValues } from '../../math/records';
import { TURN } from '../../math/trig';
import { type ReadonlyVec3, UP, type Vec3, addScaled, copy, distance, vec3 } from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { bodiesIn } from '../../physics/queries';
import { GOLEM_SHAPE } from '../core/body-specs';
import type { Game } from '../core/context';
import { addWithBody, takeId } from '../core/entities';
import { motionAt, setVelocity, teleport } from '../core/motion';
import { NEVER, type GameState, type Player } from '../core/state';
import { isRunning, stoppedTimer, timerFor } from '../core/timer';
import { statsFrom } from '../upgrades/upgrades';
import type { DamageCause } from '../view/names';
import { presentPlayers } from '../view/party';
import { guardWithOrbit } from '../weapons/orbit';
import { currentObstacles } from '../world/surroundings';

const SPAWN_SPACING = 1.6;
const IN_THE_WAY = maskOf('post', 'wall', 'figure', 'player', 'bot', 'prop');

export function addPlayer(game: Game): Player {
  const { state, arena, tuning } = game;
  const index = state.players.length;
  const spawn = placementsOf(arena, 'spawn')[index];
  const { position, yaw } = spawn ?? firstPlacement(arena, 'spawn');
  // Players without a spawn of their own line up to the right and left of the first.
  const place = spawn ? 0 : Math.ceil(index / 2) * (index % 2 === 1 ? 1 : -1);
  const center = golemCenter(addScaled(position, rightOf(yaw), place * SPAWN_SPACING));
  const upgrades = mapValues(game.content.upgrades, () => 0);
  const stats = statsFrom(game, upgrades);
  return addWithBody(game, {
    kind: 'player',
    id: takeId(state),
    motion: motionAt(center),
    hp: tuning.golem.hp,
    maxHp: tuning.golem.hp,
    facing: yaw,
    previousFacing: yaw,
    yaw,
    pitch: 0,
    aimPoint: addScaled(center, forwardOf(yaw), 10),
    aimTarget: null,
    grounded: true,
    cooldowns: { bolt: stoppedTimer(), orb: stoppedTimer(), dash: stoppedTimer() },
    dashing: stoppedTimer(),
    grace: stoppedTimer(),
    boltTick: NEVER,
    orbTick: NEVER,
    throwTick: NEVER,
    hurtTick: NEVER,
    upgrades,
    gambits: [],
    offer: [],
    counts: {},
    announced: {},
    airJumps: 0,
    footing: { grip: 1, pace: 1, drift: vec3() },
    stats,
    heldId: null,
    grabbableId: null,
    load: 0,
    charge: 0,
    arc: null,
    leaving: [],
    orbit: [],
    gathering: stoppedTimer(),
    guardsLeft: stats.orbit.guards,
    volleyLeft: 0,
    volleyTick: NEVER,
    buttons: 0,
    pressed: 0,
    coyote: stoppedTimer(),
    jumpBuffer: stoppedTimer(),
    jumpTick: NEVER,
    isAway: false,
    revival: 0,
  });
}

function golemCenter(feet: ReadonlyVec3): Vec3 {
  return addScaled(feet, UP, GOLEM.halfHeight);
}

/** Returns the HP lost. Grace and a full orbit stop all but a fall. */
export function hurtPlayer(game: Game, player: Player, pips: number, cause: DamageCause): number {
  const { state } = game;
  if (state.isInvulnerable || state.round.stage === 'draft') return 0;
  if (player.hp === 0 || (isRunning(player.grace) && cause !== 'fall')) return 0;
  player.grace = timerFor(player.stats.golem.graceSeconds);
  if (cause !== 'fall' && pips > 0 && guardWithOrbit(game, player)) return 0;
  const lost = Math.min(player.hp, pips);
  player.hp -= lost;
  player.hurtTick = state.tick;
  if (lost > 0)
    game.events.push({
      type: 'golemHurt',
      playerId: player.id,
      cause,
      position: copy(player.motion.position),
    });
  endRunIfOver(game, cause);
  if (player.hp === 0 && state.phase === 'playing') {
    const position = copy(player.motion.position);
    game.events.push({ type: 'playerDowned', playerId: player.id, position });
  }
  return lost;
}

export function isPartyDown({ players }: GameState): boolean {
  return (
    players.some(({ isAway }) => !isAway) && players.every(({ isAway, hp }) => isAway || hp === 0)
  );
}

export function endRunIfOver(game: Game, cause: DamageCause | null): void {
  const { state, content, events } = game;
  if (state.phase === 'over' || !content.modes[state.mode].isOver(game)) return;
  state.phase = 'over';
  state.tally.fatalCause = cause;
  events.push({ type: 'gameOver' });
}

/** Beside the spawn there may be a wall or no floor. Call it once the round is set out. */
export function moveFriendsToSafety(game: Game): void {
  for (const player of game.state.players.slice(placementsOf(game.arena, 'spawn').length)) {
    const { x, z } = player.motion.position;
    if (hasRoom(currentObstacles(game), x, z, GOLEM.radius)) continue;
    teleport(game, player, safeGround(game));
  }
}

/** The free place for a golem's centre that is nearest to the spawn. */
export function safeGround(game: Game): Vec3 {
  const spawn = golemCenter(firstPlacement(game.arena, 'spawn').position);
  const obstacles = currentObstacles(game);
  // Queries miss a golem that was put down in this very tick.
  const isTaken = (place: Vec3) =>
    presentPlayers(game.state).some(
      ({ motion }) => distance(motion.position, place) < 2 * GOLEM.radius,
    );
  for (let radius = 0; radius < 12; radius++) {
    for (let turn = 0; turn < 1; turn += 1 / 8) {
      const place = addScaled(spawn, forwardOf(turn * TURN), radius);
      if (!hasRoom(obstacles, place.x, place.z, GOLEM.radius) || isTaken(place)) continue;
      if (bodiesIn(game.physics, GOLEM_SHAPE, place, IN_THE_WAY).length === 0) return place;
    }
  }
  return spawn;
}

/** Throws it off its feet. */
export function launchGolem(game: Game, player: Player, velocity: ReadonlyVec3): void {
  setVelocity(game, player, velocity);
  // A late jump would put its own, lower speed in place of the throw.
  player.coyote = stoppedTimer();
  player.jumpTick = game.state.tick;
}

export function standGolem(game: Game, player: Player, feet: ReadonlyVec3, yaw: number): void {
  teleport(game, player, golemCenter(feet));
  player.yaw = player.facing = player.previousFacing = yaw;
}
