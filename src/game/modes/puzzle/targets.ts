// Sets out a puzzle's figures and bots, and follows those that are targets.

import type { PlacementOf } from '../../../arena/arena';
import { PIECE_SIZES } from '../../../arena/shapes/sizes';
import { yawOf } from '../../../math/heading';
import { UP, addScaled, copy, flatDistance, subtract } from '../../../math/vec3';
import { addFigure } from '../../board/figures';
import { enterMode } from '../../bots/states';
import { addBot, finishForming } from '../../bots/summons';
import { figureCenter } from '../../core/body-specs';
import type { Game } from '../../core/context';
import { giveBody } from '../../core/entities';
import { NEVER } from '../../core/state';
import type { BotKind } from '../../view/kinds';
import type { TargetView } from '../../view/puzzle-view';
import type { Target } from './rules';

type Body = Pick<TargetView, 'bodyId' | 'position' | 'halfHeight'>;

/** Everything stands there at once, so that a retry needs no wait. */
export function setOutPieces(game: Game, targets: readonly Target[]): TargetView[] {
  return game.arena.placements.flatMap((placed, index) => {
    const target = targets.find(({ placement }) => placement === index);
    let body: Body | undefined;
    if (placed.kind === 'figure') body = standFigure(game, placed);
    if (placed.kind === 'botSpawn' && target) body = standBot(game, placed, target.bot);
    return body && target ? { ...body, isDown: false, downTick: NEVER } : [];
  });
}

function standFigure(game: Game, plan: PlacementOf<'figure'>): Body {
  const figure = addFigure(game, plan);
  giveBody(game, figure);
  const halfHeight = PIECE_SIZES[plan.piece].height / 2;
  return { bodyId: figure.id, position: figureCenter(figure), halfHeight };
}

function standBot(game: Game, spawn: PlacementOf<'botSpawn'>, kind: BotKind = 'roller'): Body {
  const { radius } = game.content.bots[kind];
  const bot = addBot(game, { bot: kind, isUnpaid: true }, addScaled(spawn.position, UP, radius));
  finishForming(game, bot);
  const [golem = bot] = game.state.players;
  bot.facing = bot.previousFacing = yawOf(subtract(golem.motion.position, spawn.position));
  return { bodyId: bot.id, position: copy(bot.motion.position), halfHeight: radius };
}

/** A bot stands its ground, and tumbles and gets up as ever. */
export function keepBotsStill(game: Game): void {
  for (const bot of game.state.bots) {
    if (bot.mode === 'hunting') enterMode(game, bot, 'recovering');
  }
}

export function followTarget({ state, entities }: Game, target: TargetView): void {
  if (target.isDown) return;
  // A figure that is torn up gets a new body, and is down only once that breaks.
  const body =
    entities.get(target.bodyId) ??
    state.uprooted.find(({ home }) => flatDistance(home, target.position) === 0);
  if (!body) {
    target.isDown = true;
    target.downTick = state.tick;
    return;
  }
  target.bodyId = body.id;
  if ('motion' in body) copy(body.motion.position, target.position);
}
