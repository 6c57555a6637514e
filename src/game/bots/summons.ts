import { placementsOf } from '../../arena/arena';
import type { PieceKind } from '../../arena/shapes/sizes';
import { yawOf } from '../../math/heading';
import { shuffled } from '../../math/random';
import { keysOf } from '../../math/records';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  copy,
  distance,
  scale,
} from '../../math/vec3';
import { removeBody } from '../../physics/bodies';
import { ball } from '../../physics/shapes';
import { botHealth } from '../combat/health';
import type { Game } from '../core/context';
import { addEntity, giveBody, removeEntity, takeId } from '../core/entities';
import { motionAt } from '../core/motion';
import { type Bot, NEVER } from '../core/state';
import { stoppedTimer } from '../core/timer';
import type { BotKind } from '../view/kinds';
import { isOccupied, sweepAwayShards } from '../world/occupancy';
import { defOf, enterMode } from './states';

/** Between two bots that form, in metres. */
const GAP = 0.1;

export function summonBot({ state, content: { bots } }: Game, piece: PieceKind): void {
  const kinds = keysOf(bots).filter((kind) => bots[kind].summonedBy.includes(piece));
  // Kinds that share a piece take turns.
  const kind = kinds[state.tally.botsSummoned % kinds.length];
  if (!kind) return;
  state.botQueue.push(kind);
  state.tally.botsSummoned++;
}

/** Lets queued bots start to form while there is room under the cap. */
export function admitBots(game: Game): void {
  const { bots, botQueue } = game.state;
  while (bots.length < game.tuning.bots.maxCount) {
    const kind = botQueue.shift();
    if (!kind) return;
    startForming(game, addBot(game, kind, freeSpawn(game, game.content.bots[kind].radius)));
  }
}

/** Sends the newest bots back to the head of the queue, until the rest fit under the cap. */
export function requeueSurplusBots(game: Game): void {
  const surplus = game.state.bots.slice(game.tuning.bots.maxCount);
  for (const bot of surplus) removeEntity(game, bot);
  game.state.botQueue.unshift(...surplus.map(({ bot }) => bot));
}

/** The bot has no body yet. */
export function addBot(game: Game, kind: BotKind, center: ReadonlyVec3): Bot {
  const { state, tuning } = game;
  const def = game.content.bots[kind];
  const hp = botHealth(tuning, state.round.number);
  const facing = yawOf(scale(center, -1));
  return addEntity(game, {
    kind: 'bot',
    id: takeId(state),
    bot: kind,
    radius: def.radius,
    motion: motionAt(center),
    hp,
    maxHp: hp,
    mode: 'forming',
    modeTick: state.tick,
    modeTimer: stoppedTimer(),
    facing,
    previousFacing: facing,
    hitTick: NEVER,
    launch: null,
    waypoint: copy(center),
    route: { points: [], staleTick: NEVER },
    reload: stoppedTimer(),
    headway: { position: copy(center), tick: state.tick },
    ...def.createState?.(),
  });
}

/** Takes a stuck bot back to a spawn, with the health that it has. */
export function formAgain(game: Game, bot: Bot): void {
  removeBody(game.physics, bot.id);
  bot.motion = motionAt(freeSpawn(game, bot.radius));
  startForming(game, bot);
}

/** If something has moved into the spawn meanwhile, the bot appears above it. */
export function finishForming(game: Game, bot: Bot): void {
  const position = clearAbove(game, bot);
  sweepAwayShards(game, { shape: ball(bot.radius), position });
  bot.motion = motionAt(position);
  bot.waypoint = copy(position);
  bot.route.points = [];
  bot.headway = { position: copy(position), tick: game.state.tick };
  defOf(game, bot).onFormed?.(game, bot);
  giveBody(game, bot);
  enterMode(game, bot, 'hunting');
}

function startForming(game: Game, bot: Bot): void {
  enterMode(game, bot, 'forming', game.tuning.bots.formSeconds);
  game.events.push({ type: 'botForming', bot: bot.bot, position: copy(bot.motion.position) });
}

function freeSpawn(game: Game, radius: number): Vec3 {
  const { state, arena } = game;
  const spawns = shuffled(state.random, placementsOf(arena, 'botSpawn')).map(({ position }) =>
    addScaled(position, UP, radius),
  );
  const isTaken = (position: Vec3) =>
    state.bots.some((bot) => distance(bot.motion.position, position) < bot.radius + radius + GAP) ||
    isOccupied(game, { shape: ball(radius), position });
  const spawn = spawns.find((position) => !isTaken(position)) ?? spawns[0];
  if (!spawn) throw new Error(`The arena "${arena.name}" has no botSpawn.`);
  return spawn;
}

function clearAbove(game: Game, { motion, radius }: Bot): Vec3 {
  const position = copy(motion.position);
  while (isOccupied(game, { shape: ball(radius), position })) position.y += radius;
  return position;
}
