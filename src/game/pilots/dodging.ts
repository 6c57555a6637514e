import { forwardOf, rightOf, yawOf } from '../../math/heading';
import {
  type ReadonlyVec3,
  type Vec3,
  addScaled,
  dot,
  flatDistance,
  flatLength,
  normalize,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { defOf } from '../bots/states';
import { isInSight } from '../world/surroundings';
import { type Situation, slip } from './situation';

export interface Dodge {
  heading: Vec3;
  /** Walking would be too slow. */
  isUrgent: boolean;
}

/** When a pilot means to jump the next ring. */
export interface RingTiming {
  /** Seconds too early (above 0) or too late, drawn anew for each ring. */
  error: number | null;
}

/** Half the width of the lane that a ram or a frame makes unsafe. */
const LANE = 1.9;
const WORRY_SECONDS = 1.1;
const URGENT_SECONDS = 0.35;
/** The cosine of half the angle that the screen shows, and how near a thing is heard. */
const FIELD_OF_VIEW = 0.55;
const EARSHOT = 5;
/** Timing scatters by this share of the reaction time, and more for a ring from behind. */
const TIMING_SCATTER = { seen: 0.55, unseen: 0.9 };

/** A side-step out of the lane of the attack that would arrive first, if there is one. */
export function findDodge(situation: Situation): Dodge | null {
  const { seen, game, me } = situation;
  const rams = seen.bots.flatMap((bot) => {
    const ram = defOf(game, bot).ram?.(game.tuning);
    if (!ram || (bot.mode !== 'windup' && bot.mode !== 'attacking')) return [];
    return { position: bot.position, velocity: scale(forwardOf(bot.facing), ram.ramSpeed) };
  });

  let soonest = WORRY_SECONDS;
  let dodge: Dodge | null = null;
  for (const { position, velocity } of [...rams, ...seen.frames]) {
    if (!notices(situation, position)) continue;
    const yaw = yawOf(velocity);
    const offset = subtract(me.motion.position, position);
    const seconds = dot(offset, forwardOf(yaw)) / flatLength(velocity);
    const aside = dot(offset, rightOf(yaw));
    if (seconds < 0 || seconds > soonest || Math.abs(aside) > LANE) continue;
    soonest = seconds;
    const side = aside + 0.2 * dot(me.motion.velocity, rightOf(yaw)) >= 0 ? 1 : -1;
    const heading = scale(rightOf(yaw), side);
    const isOpen = isInSight(game, me.motion.position, addScaled(me.motion.position, heading, 1.6));
    dodge = {
      heading: isOpen ? heading : scale(heading, -1),
      isUrgent: seconds < URGENT_SECONDS && Math.abs(aside) < 1.2,
    };
  }
  return dodge;
}

/** Seconds until the next ring arrives, if the golem moves on as it does. */
export function secondsToRing({ seen, me, game }: Situation): number {
  const { position, velocity } = me.motion;
  const arrivals = seen.rings.map(({ center, radius }) => {
    const gap = flatDistance(position, center) - radius;
    const outward = normalize(vec3(position.x - center.x, 0, position.z - center.z));
    const closingSpeed = Math.max(1, game.tuning.rings.speed - dot(velocity, outward));
    return gap < 0 ? Infinity : gap / closingSpeed;
  });
  return Math.min(...arrivals);
}

export function wantsToJumpRing(situation: Situation, timing: RingTiming): boolean {
  const { me, game, skill, random } = situation;
  const seconds = secondsToRing(situation);
  const secondsToApex = Math.sqrt((2 * me.stats.golem.jumpHeight) / game.tuning.world.gravity);
  if (seconds > secondsToApex + 1) {
    timing.error = null;
    return false;
  }
  const isSeen = notices(situation, game.state.sphere.position);
  const scatter = isSeen ? TIMING_SCATTER.seen : TIMING_SCATTER.unseen;
  timing.error ??= slip(random, scatter * skill.reactionSeconds);
  if (seconds > secondsToApex + timing.error || !me.grounded) return false;
  timing.error = null;
  return true;
}

export function notices({ me }: Situation, position: ReadonlyVec3): boolean {
  const offset = subtract(position, me.motion.position);
  const gap = flatLength(offset);
  return gap < EARSHOT || dot(offset, forwardOf(me.yaw)) > FIELD_OF_VIEW * gap;
}
