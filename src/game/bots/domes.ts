// A warden's dome has no body. It stops the bolts that come from outside, whoever they are meant
// for, and blasts and impacts wear it down.

import { DOME_RADIUS } from '../../arena/shapes/sizes';
import { type ReadonlyVec3, UP, copy, distance, dot, normalize, subtract } from '../../math/vec3';
import type { Game } from '../core/context';
import { type Blast, type Bot, NEVER } from '../core/state';
import { stoppedTimer, timerFor } from '../core/timer';
import type { Dome, HasDome } from '../view/world-view';

type Domed = Bot & { dome: Dome };

export function raisedDome(tick: number): Dome {
  const unhit = { hitTick: NEVER, hitDirection: copy(UP) };
  return { strength: 1, mending: stoppedTimer(), raisedTick: tick, ...unhit };
}

export function hasDome(bot: Bot & Partial<HasDome>): bot is Domed {
  return (bot.dome?.strength ?? 0) > 0 && bot.mode !== 'forming';
}

/** The first dome that a move enters, and how much of the move lies before it. */
export function domeInTheWay({ state }: Game, from: ReadonlyVec3, travel: ReadonlyVec3) {
  const crossings = state.bots.filter(hasDome).flatMap((bot) => {
    // The dome moves too, and must not step over a bolt that was outside it a tick ago.
    const { position, previousPosition } = bot.motion;
    if (distance(from, previousPosition) < DOME_RADIUS) return [];
    const fraction = entryFraction(subtract(from, position), travel);
    return fraction <= 1 ? { bot, fraction } : [];
  });
  return crossings.sort((a, b) => a.fraction - b.fraction)[0];
}

/** `start` is measured from the dome's centre. */
function entryFraction(start: ReadonlyVec3, travel: ReadonlyVec3): number {
  const closing = -dot(start, travel);
  const outside = dot(start, start) - DOME_RADIUS * DOME_RADIUS;
  const discriminant = closing * closing - dot(travel, travel) * outside;
  if (closing <= 0 || discriminant < 0) return Infinity;
  return Math.max(0, (closing - Math.sqrt(discriminant)) / dot(travel, travel));
}

export function strikeDome(game: Game, bot: Domed, point: ReadonlyVec3, damage: number): void {
  const { dome, motion } = bot;
  const { domeHp, mendSeconds } = game.tuning.warden;
  dome.hitTick = game.state.tick;
  dome.hitDirection = normalize(subtract(point, motion.position));
  dome.strength = Math.max(0, dome.strength - damage / domeHp);
  game.events.push({ type: 'domeStruck', position: copy(point) });
  if (dome.strength > 0) return;
  dome.mending = timerFor(mendSeconds);
  game.events.push({ type: 'domeBroke', position: copy(motion.position) });
}

/** A blast inside a dome does it full damage, and one outside less with distance. */
export function blastDomes(game: Game, center: ReadonlyVec3, { damage, blastRadius }: Blast): void {
  for (const bot of game.state.bots.filter(hasDome)) {
    const gap = Math.max(0, distance(center, bot.motion.position) - DOME_RADIUS);
    if (gap < blastRadius) strikeDome(game, bot, center, damage * (1 - gap / blastRadius));
  }
}
