import { DOME_RADIUS } from '../../arena/shapes/sizes';
import type { BotView } from '../../game/view/world-view';
import { forwardOf } from '../../math/heading';
import { smoothstep } from '../../math/scalar';
import { addScaled, vec3 } from '../../math/vec3';
import { curledGait } from '../effect-state/bot-gait';
import type { Domes } from '../effects/domes';
import {
  type FrameContext,
  type Painter,
  hitFlash,
  positionAt,
  secondsSince,
} from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { BOT_LOOKS, botModel } from '../models/bots/bot-looks';
import { ModelTable } from '../models/model-table';
import { PALETTE } from '../palette';
import { actOf, poseBot } from './bot-pose';
import type { JointTable } from './skeleton';

const DOME_RISE_SECONDS = 0.4;

const center = vec3();
const ahead = vec3();

/** It swells as it is raised, and dims as it is worn down. */
function paintDome(context: FrameContext, { dome }: BotView, domes: Domes): void {
  if (!dome || dome.strength === 0) return;
  const radius =
    DOME_RADIUS * smoothstep(-0.1, DOME_RISE_SECONDS, secondsSince(context, dome.raisedTick));
  const hit = { direction: dome.hitDirection, seconds: secondsSince(context, dome.hitTick) };
  domes.add(center, radius, 0.4 + dome.strength * 0.9, hit);
  context.glows.mark('ring', center, radius, PALETTE.teal, dome.strength + 0.3, { cover: 0.5 });
}

export function createBots(gpu: Gpu, joints: JointTable, domes: Domes): Painter {
  const models = new ModelTable(
    gpu,
    Object.entries(BOT_LOOKS).map(([kind, look]) => [kind, botModel(look)]),
  );

  function paintBot(context: FrameContext, bot: BotView): void {
    const { effectState, glows } = context;
    const gait = effectState.bots.get(bot.id) ?? curledGait(bot);
    const fury = bot.mode === 'attacking' ? 1 : actOf(context, bot).windup;
    const glow = bot.mode === 'overturned' ? 0.15 : 1 + fury * 1.2;
    const flash = bot.mode === 'forming' ? 0.02 : hitFlash(context, bot.hitTick);
    const damage = (1 - bot.hp / bot.maxHp) * 0.6;
    positionAt(context, bot.motion, center);
    const firstJoint = joints.add(poseBot(context, bot, gait, center));
    models.add(bot.bot, { glow, flash, damage, seed: bot.id % 9, firstJoint });
    if (bot.mode === 'forming') return;

    glows.contactShadow(center, 1.5, center.y - bot.radius);
    addScaled(center, forwardOf(bot.facing, 0, ahead), 1.1, ahead);
    glows.light(ahead, PALETTE.danger, glow * 1.4, 4);
    paintDome(context, bot, domes);
  }

  return (context) => {
    models.clear();
    for (const bot of context.state.bots) paintBot(context, bot);
  };
}
