// Poses a bot's body, legs and head from its gait and what it is doing.

import type { BotView } from '../../game/view/world-view';
import { forwardOf } from '../../math/heading';
import { blendQuat, compose, fromYawPitchRoll, quat } from '../../math/quat';
import { clamp, smoothstep } from '../../math/scalar';
import { UP, type Vec3, addScaled, copy, lerp, vec3 } from '../../math/vec3';
import { type BotGait, legYaw, scaleOf } from '../effect-state/bot-gait';
import { type FrameContext, elapsed, facingAt } from '../frame-context';
import { LEG } from '../models/bots/bot-legs';
import type { Act, BotLook } from '../models/bots/bot-look';
import { BOT_LOOKS } from '../models/bots/bot-looks';
import { type Joint, childOf, joint, pointAt } from './joint';

const STANDING_LIFT = 0.3;

const body = joint();
const legs = Array.from({ length: LEG.count }, () => ({ thigh: joint(), shin: joint() }));
const neck = joint();
const harness = joint();
/** In the order of `botModel`, and then the joint of its trappings. */
const skeleton = [body, ...legs.flatMap(({ thigh, shin }) => [thigh, shin]), neck, harness];
export const TRAPPINGS_JOINT = skeleton.length - 1;

const direction = vec3();
const foot = vec3();
const turn = quat();

export function actOf(context: FrameContext, { id, mode, modeTimer }: BotView): Act {
  const progress = elapsed(context, modeTimer);
  return {
    seconds: context.seconds + id,
    windup: mode === 'windup' ? progress : 0,
    attack: mode === 'attacking' ? progress : 0,
    recoil: mode === 'attacking' ? (1 - progress) ** 2 : 0,
  };
}

function poseBody(context: FrameContext, bot: BotView, gait: BotGait, act: Act): void {
  const { blend, seconds } = context;
  const { crouch = 0, kick = 0 } = BOT_LOOKS[bot.bot];
  const { position, rotation } = body;
  const lift = (STANDING_LIFT + Math.sin(seconds * 5 + bot.id) * 0.03) * gait.unfolded;
  addScaled(position, UP, (lift - crouch * act.windup) * scaleOf(bot), position);
  addScaled(position, forwardOf(bot.facing, 0, direction), -kick * act.recoil, position);
  const roll = fromYawPitchRoll(0, gait.roll - gait.rollStep * (1 - blend), 0, turn);
  compose(blendQuat(gait.previousRotation, gait.rotation, blend, rotation), roll, rotation);
  const formed = bot.mode === 'forming' ? smoothstep(0.35, 1, elapsed(context, bot.modeTimer)) : 1;
  body.size = formed * scaleOf(bot);
}

/** Bends a leg whose hip and size are set, so that it reaches `end` with the knee up. */
function bendLeg(thigh: Joint, shin: Joint, end: Vec3): void {
  const upper = LEG.thigh * thigh.size;
  const lower = LEG.shin * shin.size;
  const hip = thigh.position;
  const knee = shin.position;
  const x = end.x - hip.x;
  const y = end.y - hip.y;
  const z = end.z - hip.z;
  const flat = Math.sqrt(x * x + z * z) + 1e-6;
  const span = Math.max(Math.sqrt(flat * flat + y * y), 1e-3);
  const cosine = clamp((upper ** 2 + span ** 2 - lower ** 2) / (2 * upper * span), -1, 1);
  const sine = Math.sqrt(1 - cosine * cosine);
  const outward = (upper * (flat * cosine - y * sine)) / (span * flat);
  knee.x = hip.x + x * outward;
  knee.y = hip.y + (upper * (y * cosine + flat * sine)) / span;
  knee.z = hip.z + z * outward;
  pointAt(thigh, knee);
  pointAt(shin, end);
}

function poseLeg(
  context: FrameContext,
  bot: BotView,
  { feet, unfolded }: BotGait,
  index: number,
): void {
  const leg = legs[index];
  const planted = feet[index];
  if (!leg || !planted) return;
  const outward = forwardOf(legYaw(facingAt(context, bot), index), -0.5, direction);
  const hip = addScaled(body.position, outward, 0.55 * unfolded * scaleOf(bot), leg.thigh.position);
  lerp(planted.previousPosition, planted.position, context.blend, foot);
  leg.thigh.size = leg.shin.size = Math.max(unfolded, 1e-3) * scaleOf(bot);
  bendLeg(leg.thigh, leg.shin, lerp(hip, foot, unfolded, foot));
}

function poseHead(head: NonNullable<BotLook['head']>, { unfolded }: BotGait, act: Act): void {
  const { offset, yaw = 0, pitch = 0 } = head.pose(act);
  childOf(body, offset, fromYawPitchRoll(yaw, pitch, 0, turn), neck);
  // The head shrinks into a bot that curls up, or it would roll through the floor.
  lerp(body.position, neck.position, unfolded, neck.position);
  neck.size *= 0.5 + 0.5 * unfolded;
}

/** The joints hold until the next call. */
export function poseBot(
  context: FrameContext,
  bot: BotView,
  gait: BotGait,
  center: Vec3,
): readonly Joint[] {
  const act = actOf(context, bot);
  const { head } = BOT_LOOKS[bot.bot];
  copy(center, body.position);
  poseBody(context, bot, gait, act);
  for (let leg = 0; leg < LEG.count; leg++) poseLeg(context, bot, gait, leg);
  if (head) poseHead(head, gait, act);
  // Trappings do not roll with the body, or they would pass through the floor.
  copy(body.position, harness.position);
  blendQuat(gait.previousRotation, gait.rotation, context.blend, harness.rotation);
  harness.size = body.size;
  return skeleton;
}
