import { DOME_RADIUS } from '../../arena/shapes/sizes';
import { golemColor } from '../../game/view/party';
import type { BotView } from '../../game/view/world-view';
import { forwardOf } from '../../math/heading';
import { NO_ROTATION } from '../../math/quat';
import { mapValues } from '../../math/records';
import { smoothstep } from '../../math/scalar';
import { addScaled, vec3, type Vec3 } from '../../math/vec3';
import { curledGait, scaleOf } from '../effect-state/bot-gait';
import type { Domes } from '../effects/domes';
import {
  type FrameContext,
  type Painter,
  hitFlash,
  isCarried,
  positionAt,
  secondsSince,
} from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { CornerTable, RunBatch } from '../gpu/run-batch';
import { BOT_LOOKS, botModel } from '../models/bots/bot-looks';
import { TRAPPINGS } from '../models/bots/trappings';
import { tabulate } from '../models/levels';
import { type Finish, type Part, paintOf, finishOf } from '../models/model';
import { PALETTE, type Rgb, rgb } from '../palette';
import { TRAPPINGS_JOINT, actOf, poseBot } from './bot-pose';
import { fitRim } from './rim';
import type { JointTable } from './skeleton';

const DOME_RISE_SECONDS = 0.4;
/** Under steady fire a full flash would bleach it. */
const FLASH_SHARE = 0.35;

/** How much farther than its parts a posed bot may reach. */
const REACH = 1.5;
const FLOATS_PER_CORNER = 16;

const center = vec3();
const ahead = vec3();

/** As shaders/solid/model.vert.glsl reads it. */
function writeCorner(values: number[], point: Vec3, normal: Vec3, finish: Finish, { group }: Part) {
  values.push(point.x, point.y, point.z, 0, normal.x, normal.y, normal.z, 0);
  values.push(...paintOf(finish), ...finishOf(finish, group));
}

/** It swells as it is raised, and dims as it is worn down. */
function paintDome(context: FrameContext, { dome }: BotView, domes: Domes): void {
  if (!dome || dome.strength === 0) return;
  const radius =
    DOME_RADIUS * smoothstep(-0.1, DOME_RISE_SECONDS, secondsSince(context, dome.raisedTick));
  const hit = { direction: dome.hitDirection, seconds: secondsSince(context, dome.hitTick) };
  domes.add('cage', center, radius, 0.4 + dome.strength * 0.9, hit);
  context.glows.mark('ring', center, radius, PALETTE.teal, dome.strength + 0.3, { cover: 0.5 });
}

/** Undefined for a foe. */
function allyColorOf({ state }: FrameContext, { allyOf }: BotView): Rgb | undefined {
  if (allyOf === null) return undefined;
  return rgb(golemColor(state.players.findIndex(({ id }) => id === allyOf)));
}

export function createBots(gpu: Gpu, joints: JointTable, domes: Domes): Painter {
  const table = new CornerTable(gpu, 'modelVertices', FLOATS_PER_CORNER);
  const models = mapValues(BOT_LOOKS, (look) =>
    gpu.backlog.prepare(() => tabulate(table, botModel(look), writeCorner, REACH)),
  );
  const trappings = mapValues(TRAPPINGS, (parts) =>
    gpu.backlog.prepare(() => tabulate(table, parts(), writeCorner, REACH)),
  );
  const shared = { vertex: 'solid/model', table, trianglesPerRun: 64 };
  const batch = new RunBatch(gpu, {
    ...shared,
    shader: 'solid/model',
    defines: ['JOINTED', 'TABLED', 'BOT'],
    fields: ['glow', 'look', 'side'],
    layer: 'actor',
    alsoIn: ['shadow', 'mirror'],
  });
  const silhouettes = new RunBatch(gpu, {
    ...shared,
    shader: 'solid/silhouette',
    defines: ['JOINTED', 'TABLED', 'SILHOUETTE'],
    fields: ['glow', 'look'],
    layer: 'silhouette',
  });

  function paintBot(context: FrameContext, bot: BotView): void {
    const { effectState, glows } = context;
    const gait = effectState.bots.get(bot.id) ?? curledGait(bot);
    const fury = bot.mode === 'attacking' ? 1 : actOf(context, bot).windup;
    const glow = bot.mode === 'overturned' ? 0.15 : 1 + fury * 1.2;
    const flash = bot.mode === 'forming' ? 0.02 : hitFlash(context, bot.hitTick) * FLASH_SHARE;
    const damage = (1 - bot.hp / bot.maxHp) * 0.6;
    positionAt(context, bot.motion, center);
    const firstJoint = joints.add(poseBot(context, bot, gait, center));
    const allyColor = allyColorOf(context, bot);
    const color = allyColor ?? PALETTE.danger;
    const addModel = (model: number, joint: number) => {
      batch.add(center, NO_ROTATION, scaleOf(bot)).setModel(model);
      batch.set('glow', glow, glow, glow, 1).set('look', flash, damage, bot.id % 9, joint);
      batch.setColor('side', color, 1, allyColor ? 1 : 0);
      if (allyColor || context.followedIndex === null || isCarried(context.state, bot.id)) return;
      // First the swollen rim, and then the dark shape inside it.
      for (const isRim of [1, 0]) {
        silhouettes.add(center, NO_ROTATION, scaleOf(bot)).setModel(model);
        silhouettes.set('glow', 1, 1, 1, 1).set('look', isRim, 0.9 + fury * 0.8, 0, joint);
      }
    };
    const worn = allyColor ? 'ally' : bot.elite;
    if (worn) addModel(trappings[worn](), firstJoint + TRAPPINGS_JOINT);
    addModel(models[bot.bot](), firstJoint);
    if (bot.mode === 'forming') return;

    glows.contactShadow(center, 1.5 * scaleOf(bot), center.y - bot.radius);
    addScaled(center, forwardOf(bot.facing, 0, ahead), 1.1, ahead);
    if (allyColor) glows.mark('ring', center, 1.3, allyColor, 1.2, { cover: 0.7 });
    glows.light(ahead, color, glow * 1.4, 4);
    paintDome(context, bot, domes);
  }

  return (context) => {
    batch.clear();
    silhouettes.clear();
    fitRim(silhouettes, context);
    for (const bot of context.state.bots) paintBot(context, bot);
  };
}
