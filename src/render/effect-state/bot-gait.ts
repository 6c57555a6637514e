// A bot is a ball to the simulation. This gives it legs that unfold, and feet that stay planted
// until they are left too far behind.

import { BOT_RADIUS } from '../../arena/shapes/sizes';
import { TICK_SECONDS } from '../../game/core/command';
import type { BotView } from '../../game/view/world-view';
import { forwardOf } from '../../math/heading';
import { type Quat, blendQuat, copyQuat, fromYaw, quat } from '../../math/quat';
import { mix } from '../../math/scalar';
import { TURN, wrapAngle } from '../../math/trig';
import { type Vec3, addScaled, copy, distance, flatLength, lerp, vec3 } from '../../math/vec3';
import { LEG } from '../models/bots/bot-legs';
import { BOT_LOOKS } from '../models/bots/bot-looks';

interface Foot {
  position: Vec3;
  previousPosition: Vec3;
  liftedFrom: Vec3;
  /** From 0 to 1 while in the air; 1 when planted. */
  swing: number;
}

export interface BotGait {
  /** 0 when curled into a ball, 1 when standing. */
  unfolded: number;
  rotation: Quat;
  previousRotation: Quat;
  /** How far it has rolled forward, and how far in the last tick. */
  roll: number;
  rollStep: number;
  feet: Foot[];
}

const STANCE_RADIUS = 1.12;
const STRIDE = 0.5;
const SWING_TICKS = 7;
const STEP_HEIGHT = 0.28;

const goal = vec3();
const upright = quat();

/** Against its model. */
export function scaleOf({ radius }: BotView): number {
  return radius / BOT_RADIUS;
}

export function legYaw(facing: number, leg: number): number {
  return facing + (TURN * (leg + 0.5)) / LEG.count;
}

function restingSpot(bot: BotView, leg: number, spot = vec3()): Vec3 {
  const { motion, facing, radius } = bot;
  addScaled(
    motion.position,
    forwardOf(legYaw(facing, leg), 0, spot),
    STANCE_RADIUS * scaleOf(bot),
    spot,
  );
  addScaled(spot, motion.velocity, 0.09, spot);
  spot.y = motion.position.y - radius;
  return spot;
}

export function curledGait(bot: BotView): BotGait {
  const feet = Array.from({ length: LEG.count }, (_, leg) => {
    const spot = restingSpot(bot, leg);
    return { position: spot, previousPosition: copy(spot), liftedFrom: copy(spot), swing: 1 };
  });
  const rotation = fromYaw(bot.facing);
  return {
    unfolded: 0,
    rotation,
    previousRotation: copyQuat(rotation),
    roll: 0,
    rollStep: 0,
    feet,
  };
}

/** In a leap the legs trail below it, and spread again for the landing. */
function trailFeet({ feet }: BotGait, bot: BotView): void {
  const { motion, facing, radius } = bot;
  const spread = (motion.velocity.y > 0 ? 0.55 : STANCE_RADIUS) * scaleOf(bot);
  feet.forEach((foot, leg) => {
    addScaled(motion.position, forwardOf(legYaw(facing, leg), 0, goal), spread, goal);
    goal.y -= motion.velocity.y > 0 ? 1.3 * scaleOf(bot) : radius;
    copy(foot.position, foot.previousPosition);
    lerp(addScaled(foot.position, motion.velocity, TICK_SECONDS), goal, 0.25, foot.position);
    foot.swing = 1;
  });
}

function moveFeet({ feet }: BotGait, bot: BotView): void {
  feet.forEach((foot, leg) => {
    restingSpot(bot, leg, goal);
    const lag = distance(foot.position, goal);
    copy(foot.position, foot.previousPosition);

    // Diagonal pairs take turns, unless the bot is being shoved.
    const isPairDown = feet.every((other, index) => (index + leg) % 2 === 0 || other.swing === 1);
    if (foot.swing === 1 && lag > STRIDE * (isPairDown ? 1 : 2.2)) {
      foot.swing = 0;
      copy(foot.position, foot.liftedFrom);
    }
    if (foot.swing === 1) return;
    foot.swing = Math.min(foot.swing + 1 / SWING_TICKS, 1);
    lerp(foot.liftedFrom, goal, foot.swing, foot.position);
    foot.position.y += Math.sin(foot.swing * Math.PI) * STEP_HEIGHT;
  });
}

export function advanceBotGait(gait: BotGait, bot: BotView): void {
  const { mode, motion } = bot;
  const isRolling = BOT_LOOKS[bot.bot].rolls && (mode === 'windup' || mode === 'attacking');
  const isTumbling = mode === 'overturned';
  gait.unfolded = mix(gait.unfolded, isRolling || isTumbling || mode === 'forming' ? 0 : 1, 0.14);

  copyQuat(gait.rotation, gait.previousRotation);
  const wanted = isTumbling ? motion.rotation : fromYaw(bot.facing, upright);
  blendQuat(gait.rotation, wanted, 0.35, gait.rotation);

  // It revs on the spot before it rams.
  const revs = mode === 'windup' ? 26 * (1 - bot.modeTimer.left / bot.modeTimer.total) : 0;
  const rolled = -Math.max(revs, flatLength(motion.velocity) / bot.radius) * TICK_SECONDS;
  gait.rollStep = isRolling ? rolled : -gait.roll * 0.15;
  gait.roll = wrapAngle(gait.roll + gait.rollStep);
  if (bot.leap && mode === 'attacking') trailFeet(gait, bot);
  else moveFeet(gait, bot);
}
