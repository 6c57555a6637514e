import { BOT_RADIUS, DOME_RADIUS } from '../../arena/shapes/sizes';
import type { Bot } from '../../game/state';
import { forwardOf, pitchOf, yawOf } from '../../math/heading';
import { blendQuat, compose, fromYawPitchRoll } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { UP, type Vec3, addScaled, distance, lerp, subtract } from '../../math/vec3';
import type { Domes } from '../effects/domes';
import type { Gpu } from '../gpu/gpu';
import { type BotGait, curledGait, legYaw } from '../memory/bot-gait';
import { LEG } from '../models/bot-legs';
import { type Act, BOT_LOOKS, botModel } from '../models/bot-looks';
import { ModelTable } from '../models/model-table';
import {
  type Moment,
  type Painter,
  elapsed,
  facingAt,
  hitFlash,
  positionAt,
  secondsSince,
} from '../moment';
import { PALETTE } from '../palette';
import { type Joint, type JointTable, childOf } from './skeleton';

const STANDING_LIFT = 0.3;
const DOME_RISE_SECONDS = 0.4;

/** A thigh and a shin that reach from the hip to the foot, with the knee up. */
function legJoints(hip: Vec3, foot: Vec3, size: number): Joint[] {
  const [thigh, shin] = [LEG.thigh * size, LEG.shin * size];
  const reach = subtract(foot, hip);
  const span = Math.max(distance(hip, foot), 1e-3);
  const cosine = (thigh ** 2 + span ** 2 - shin ** 2) / (2 * thigh * span);
  const yaw = yawOf(reach);
  const pitch = pitchOf(reach) + Math.acos(Math.max(-1, Math.min(cosine, 1)));
  const knee = addScaled(hip, forwardOf(yaw, pitch), thigh);
  const lower = subtract(foot, knee);
  return [
    { position: hip, rotation: fromYawPitchRoll(yaw, pitch), size },
    { position: knee, rotation: fromYawPitchRoll(yawOf(lower), pitchOf(lower)), size },
  ];
}

function actOf(moment: Moment, { id, mode, modeTimer }: Bot): Act {
  const progress = elapsed(moment, modeTimer);
  return {
    seconds: moment.seconds + id,
    windup: mode === 'windup' ? progress : 0,
    attack: mode === 'attacking' ? progress : 0,
    recoil: mode === 'attacking' ? (1 - progress) ** 2 : 0,
  };
}

function poseBot(moment: Moment, bot: Bot, gait: BotGait, center: Vec3): Joint[] {
  const { blend, seconds } = moment;
  const lift = (STANDING_LIFT + Math.sin(seconds * 5 + bot.id) * 0.03) * gait.unfolded;
  const { head, crouch = 0, kick = 0 } = BOT_LOOKS[bot.bot];
  const act = actOf(moment, bot);
  const position = addScaled(center, UP, lift - crouch * act.windup);
  addScaled(position, forwardOf(bot.facing), -kick * act.recoil, position);
  const roll = fromYawPitchRoll(0, gait.roll - gait.rollStep * (1 - blend));
  const rotation = compose(blendQuat(gait.previousRotation, gait.rotation, blend), roll);
  const size = bot.mode === 'forming' ? smoothstep(0.35, 1, elapsed(moment, bot.modeTimer)) : 1;

  const legs = gait.feet.flatMap((foot, leg) => {
    const outward = forwardOf(legYaw(facingAt(moment, bot), leg), -0.5);
    const hip = addScaled(position, outward, 0.55 * gait.unfolded);
    const planted = lerp(foot.previousPosition, foot.position, blend);
    return legJoints(hip, lerp(hip, planted, gait.unfolded), Math.max(gait.unfolded, 1e-3));
  });
  const body = { position, rotation, size };
  if (!head) return [body, ...legs];
  const { offset, yaw = 0, pitch = 0 } = head.pose(act);
  const neck = childOf(body, offset, fromYawPitchRoll(yaw, pitch));
  // The head shrinks into a bot that curls up, or it would roll through the floor.
  neck.position = lerp(position, neck.position, gait.unfolded);
  neck.size *= 0.5 + 0.5 * gait.unfolded;
  return [body, ...legs, neck];
}

/** It swells as it is raised, and dims as it is worn down. */
function paintDome(moment: Moment, { dome }: Bot, center: Vec3, domes: Domes): void {
  if (!dome || dome.strength === 0) return;
  const radius =
    DOME_RADIUS * smoothstep(-0.1, DOME_RISE_SECONDS, secondsSince(moment, dome.raisedTick));
  const hit = { direction: dome.hitDirection, seconds: secondsSince(moment, dome.hitTick) };
  domes.add(center, radius, 0.4 + dome.strength * 0.9, hit);
  moment.glows.mark('ring', center, radius, PALETTE.teal, dome.strength + 0.3, { cover: 0.5 });
}

export function createBots(gpu: Gpu, joints: JointTable, domes: Domes): Painter {
  const models = new ModelTable(
    gpu,
    Object.entries(BOT_LOOKS).map(([kind, look]) => [kind, botModel(look)]),
  );

  return (moment) => {
    const { state, memory, glows } = moment;
    models.clear();

    for (const bot of state.bots) {
      const center = positionAt(moment, bot.motion);
      const fury = bot.mode === 'attacking' ? 1 : actOf(moment, bot).windup;
      const glow = bot.mode === 'overturned' ? 0.15 : 1 + fury * 1.2;
      const flash = bot.mode === 'forming' ? 0.02 : hitFlash(moment, bot.hitTick);
      const firstJoint = joints.add(
        poseBot(moment, bot, memory.bots.get(bot.id) ?? curledGait(bot), center),
      );
      const damage = (1 - bot.hp / bot.maxHp) * 0.6;
      models.add(bot.bot, { glow, flash, damage, seed: bot.id % 9, firstJoint });

      if (bot.mode === 'forming') continue;
      glows.contactShadow(center, 1.5, center.y - BOT_RADIUS);
      glows.light(addScaled(center, forwardOf(bot.facing), 1.1), PALETTE.danger, glow * 1.4, 4);
      paintDome(moment, bot, center, domes);
    }
  };
}
