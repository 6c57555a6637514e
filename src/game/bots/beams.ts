// A beam has no body and no flight: it is shown during a windup, and then strikes all at once.

import { UP, type Vec3, addScaled, copy, scale } from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { castLine } from '../../physics/queries';
import { dealBlow } from '../combat/damage';
import { blockShot } from '../combat/knocks';
import type { Game } from '../core/context';
import type { Bot } from '../core/state';
import { ticksIn } from '../core/timer';
import type { DamageCause } from '../view/names';
import type { Beam, HasBeams } from '../view/world-view';
import { COVER } from '../world/surroundings';

/** What a bot will not try to shoot through. It does shoot at what the golem holds. */
export const BEAM_COVER = COVER | maskOf('post', 'sphere', 'prop');
const STOPS_BEAMS = BEAM_COVER | maskOf('held', 'player');
const PROP_IMPULSE = 70;

export function noBeams(): HasBeams {
  return { beams: [], isAimLocked: false };
}

export function clearBeams(bot: HasBeams): void {
  bot.beams = [];
}

export function muzzleOf(bot: Bot, height: number): Vec3 {
  return addScaled(bot.motion.position, UP, height);
}

/** For the last `seconds` of a windup, returns the direction that the first beam has to keep. */
export function lockAim(bot: Bot & HasBeams, seconds: number): Vec3 | undefined {
  bot.isAimLocked = bot.modeTimer.left <= ticksIn(seconds);
  return bot.isAimLocked ? bot.beams[0]?.direction : undefined;
}

/** The beam keeps both vectors. */
export function traceBeam(game: Game, from: Vec3, direction: Vec3, range: number): Beam {
  const to = addScaled(from, direction, range);
  const hit = castLine(game.physics, from, to, STOPS_BEAMS);
  if (hit) addScaled(from, direction, range * hit.fraction, to);
  return { direction, from, to, targetId: hit?.id ?? null };
}

/** Only golems are hurt. Whatever else stops a beam is pushed. */
export function fireBeams(game: Game, bot: Bot & HasBeams, cause: DamageCause, pips: number): void {
  for (const { direction, from, to, targetId } of bot.beams) {
    game.events.push({
      type: 'beamFired',
      bot: bot.bot,
      from: copy(from),
      position: copy(to),
      targetId,
    });
    if (targetId === null) continue;
    blockShot(game, targetId, direction, PROP_IMPULSE);
    if (game.entities.get(targetId)?.kind !== 'player') continue;
    const blow = { position: to, normal: scale(direction, -1), carry: direction, playerId: null };
    dealBlow(game, targetId, { cause, damage: pips, ...blow });
  }
}
