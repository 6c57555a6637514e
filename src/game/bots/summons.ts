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
import { type Bot, NEVER, type Summons } from '../core/state';
import { stoppedTimer } from '../core/timer';
import { isOccupied, sweepAwayShards } from '../world/occupancy';
import { announceBot, defOf, enterMode } from './states';

/** Between two bots that form, in metres. */
const GAP = 0.1;

export function summonBot(game: Game, piece: PieceKind): void {
  const { state, content } = game;
  const kinds = keysOf(content.bots).filter((kind) =>
    content.bots[kind].summonedBy.includes(piece),
  );
  // Kinds that share a piece take turns.
  const kind = kinds[state.tally.botsSummoned % kinds.length];
  if (kind) summon(game, { bot: content.modes[state.mode].chooseBot?.(game, kind) ?? kind });
}

export function summon(game: Game, summons: Summons): void {
  queueBot(game, summons);
  game.events.push({ type: 'botSummoned', bot: summons.bot });
}

/** For a bot that comes of another's summons. It is not announced, so it brings no more. */
export function queueBot({ state }: Game, summons: Summons): void {
  state.botQueue.push(summons);
  state.tally.botsSummoned++;
}

/** Lets queued bots start to form while there is room under the cap. */
export function admitBots(game: Game): void {
  const { bots, botQueue } = game.state;
  while (bots.length < game.tuning.bots.maxCount) {
    const summons = botQueue.shift();
    if (!summons) return;
    const radius = radiusOf(game, summons);
    const center = summons.place ? addScaled(summons.place, UP, radius) : freeSpawn(game, radius);
    startForming(game, addBot(game, summons, center));
  }
}

/** Sends the newest bots back to the head of the queue, until the rest fit under the cap. */
export function requeueSurplusBots(game: Game): void {
  const surplus = game.state.bots.slice(game.tuning.bots.maxCount);
  for (const bot of surplus) removeEntity(game, bot);
  game.state.botQueue.unshift(...surplus.filter(({ allyOf }) => allyOf === null).map(summonsOf));
}

function summonsOf({ bot, elite, share, isUnpaid, isGuard }: Bot): Summons {
  return { bot, share, isUnpaid, isGuard, ...(elite && { elite }) };
}

function radiusOf({ content }: Game, { bot, share = 1 }: Summons): number {
  return content.bots[bot].radius * Math.sqrt(share);
}

/** The bot has no body yet. */
export function addBot(game: Game, summons: Summons, center: ReadonlyVec3): Bot {
  const { state, tuning } = game;
  const { bot: kind, elite = null, share = 1, isUnpaid = false, isGuard = false } = summons;
  const def = game.content.bots[kind];
  const hp = botHealth(game, tuning, { elite, share });
  const facing = yawOf(scale(center, -1));
  return addEntity(game, {
    kind: 'bot',
    id: takeId(state),
    bot: kind,
    radius: radiusOf(game, summons),
    elite,
    share,
    isUnpaid,
    isGuard,
    allyOf: null,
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
  if (bot.elite) game.content.elites[bot.elite].onFormed?.(game, bot);
  announceBot(game, bot, 'botFormed');
}

function startForming(game: Game, bot: Bot): void {
  enterMode(game, bot, 'forming', game.tuning.bots.formSeconds);
  announceBot(game, bot, 'botForming');
}

function freeSpawn(game: Game, radius: number): Vec3 {
  const { state, arena, content } = game;
  const chosen = content.modes[state.mode].placeBot?.(game, radius);
  if (chosen) return addScaled(chosen, UP, radius);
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
