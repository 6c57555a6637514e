// What each zone does. What it costs a golem that chose it is that gambit's price.

import {
  UP,
  addScaled,
  atHeight,
  copy,
  flatLength,
  limitLength,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { overturnBot } from '../bots/states';
import { carriesCredit, creditLaunch, isThrown, launchOf, sparesPlayer } from '../combat/credit';
import { harm, strikeGolem } from '../combat/strikes';
import { TICK_SECONDS } from '../core/command';
import type { Content, Game, ZoneDef } from '../core/context';
import { livingPlayers } from '../core/entities';
import { addVelocity, setVelocity } from '../core/motion';
import type { Bot, MovingEntity, Player, Zone } from '../core/state';
import { isRunning, ticksIn } from '../core/timer';
import { WALLS, isInSight } from '../world/surroundings';
import { ECHO, blast } from './effects';
import { bodiesInZone } from './zones';

const FLOOR_HEIGHT = 1.3;
const PULSE_TICKS = ticksIn(0.5);
/** Fire is seen for this long before it burns a golem. */
const KINDLE_TICKS = ticksIn(0.7);
const SLIP_SPEED = 2;
const WHIRL = { speed: 7, acceleration: 45 };
const WELL = { height: 1.2, drag: 2.5 };
const RAY_HEIGHT = 1.2;

function isEnemy(body: MovingEntity): body is Bot {
  return body.kind === 'bot' && body.allyOf === null;
}

/** What a golem's zone moves earns for it, and does not hurt it. */
function creditToOwner(game: Game, { launch }: Zone, body: MovingEntity): void {
  if (launch && carriesCredit(body) && !sparesPlayer(body.launch, launch.playerId))
    creditLaunch(game, body, launch.playerId, 'blast');
}

/** Whirlwinds and wells leave alone golems, toys and what a golem has fired. */
function isExempt(body: MovingEntity): boolean {
  if (body.kind === 'shard') return body.isFired;
  return body.kind === 'player' || body.kind === 'orb' || body.kind === 'toy';
}

function golemsIn(game: Game, zone: Zone): Player[] {
  const eye = addScaled(zone.position, UP, 0.5);
  const inside = bodiesInZone(game, zone, livingPlayers(game.state));
  return livingPlayers(game.state).filter(
    (player) => inside.includes(player) && isInSight(game, eye, player.motion.position, WALLS),
  );
}

const ice: ZoneDef = {
  height: FLOOR_HEIGHT,
  onBody(game, zone, body) {
    if (!isEnemy(body) || flatLength(body.motion.velocity) < SLIP_SPEED) return;
    overturnBot(game, body);
    creditToOwner(game, zone, body);
  },
};

const spikes: ZoneDef = {
  height: FLOOR_HEIGHT,
  onBody(game, zone, body) {
    const { spikeDamage } = game.tuning.pawnGambits;
    if (!isEnemy(body)) return;
    const { velocity } = body.motion;
    setVelocity(game, body, vec3(0.85 * velocity.x, velocity.y, 0.85 * velocity.z));
    if (zone.life.left % PULSE_TICKS === 0) harm(game, body, spikeDamage, zone.launch);
  },
};

const whirlwind: ZoneDef = {
  height: 5,
  onBody(game, zone, body) {
    if (isExempt(body) || isThrown(launchOf(body))) return;
    if (body.motion.velocity.y < WHIRL.speed)
      addVelocity(game, body, scale(UP, WHIRL.acceleration * TICK_SECONDS));
    if (body.kind === 'bot') overturnBot(game, body);
    creditToOwner(game, zone, body);
  },
};

const well: ZoneDef = {
  height: 4,
  onBody(game, zone, body) {
    if (isExempt(body)) return;
    const { wellPull } = game.tuning.queenGambits;
    const offset = subtract(addScaled(zone.position, UP, WELL.height), body.motion.position);
    const pull = scale(limitLength(offset, 1), wellPull * TICK_SECONDS);
    const drag = isThrown(launchOf(body)) ? 0 : WELL.drag;
    addVelocity(game, body, addScaled(pull, body.motion.velocity, -drag * TICK_SECONDS));
    creditToOwner(game, zone, body);
  },
};

/** Bots hang in it, helpless. */
const stasis: ZoneDef = {
  height: 4,
  onBody(game, zone, body) {
    if (!isEnemy(body)) return;
    const rise = 3 * (zone.position.y + 2 - body.motion.position.y);
    setVelocity(game, body, atHeight(scale(body.motion.velocity, 0.85), rise));
    overturnBot(game, body);
  },
};

const fire: ZoneDef = {
  height: FLOOR_HEIGHT,
  onBody(game, { life, position }, body) {
    if (body.kind === 'player' && life.total - life.left > KINDLE_TICKS && !isRunning(body.grace))
      strikeGolem(game, body, 'blast', position, 6);
  },
};

/** It hurts golems and bots alike. */
const bomb: ZoneDef = {
  height: 3,
  onEnd(game, zone) {
    for (const player of golemsIn(game, zone)) strikeGolem(game, player, 'blast', zone.position, 6);
    const damage = zone.launch ? game.tuning.pawnGambits.bombDamage : 0;
    blast(game, addScaled(zone.position, UP, 0.5), zone.radius, damage, zone.launch);
  },
};

/** A jump clears it. */
const tremor: ZoneDef = {
  height: 3,
  onEnd(game, zone) {
    const { position, radius } = zone;
    game.events.push({ type: 'shockWave', playerId: null, position: copy(position), radius });
    for (const player of golemsIn(game, zone).filter(({ grounded }) => grounded))
      strikeGolem(game, player, 'shockWave', position, 4);
  },
};

const ray: ZoneDef = {
  height: 2,
  onEnd(game, zone) {
    const [from, position] = [
      addScaled(zone.position, UP, RAY_HEIGHT),
      addScaled(zone.to, UP, RAY_HEIGHT),
    ];
    game.events.push({
      type: 'beamFired',
      bot: 'sniper',
      from,
      position,
      targetId: null,
      traits: [ECHO],
    });
    for (const player of golemsIn(game, zone)) strikeGolem(game, player, 'beam', zone.position);
  },
};

/** It only shows where something will come down. */
const target: ZoneDef = { height: 0 };

export const ZONE_KINDS: Content['zones'] = {
  ice,
  spikes,
  whirlwind,
  well,
  stasis,
  fire,
  bomb,
  tremor,
  ray,
  target,
};
