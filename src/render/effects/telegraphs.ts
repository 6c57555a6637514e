// Where each bot's coming attack will go and how soon, and the beams that have just struck.

import type { BotView } from '../../game/view/world-view';
import { forwardOf, pitchOf, yawOf } from '../../math/heading';
import { fromYawPitchRoll } from '../../math/quat';
import {
  type Vec3,
  addScaled,
  distance,
  flatDistance,
  lerp,
  subtract,
  vec3,
} from '../../math/vec3';
import { type FrameContext, elapsed, facingAt, positionAt, pulseSince } from '../frame-context';
import { BOT_LOOKS } from '../models/bots/bot-looks';
import { PALETTE, type Rgb } from '../palette';

const LANE_HALF_LENGTH = 5.5;
const BEAM_SECONDS = 0.45;
/** A beam is a row of overlapping halos, none longer than this. */
const BEAM_STRETCH = 1.2;

export function markLane(
  { glows }: FrameContext,
  from: Vec3,
  to: Vec3,
  halfWidth: number,
  progress: number,
): void {
  const course = { yaw: yawOf(subtract(to, from)), halfLength: flatDistance(from, to) / 2 };
  const options = { ...course, progress, cover: 1.3 };
  glows.mark('lane', lerp(from, to, 0.5), halfWidth, PALETTE.danger, 1.3, options);
}

function markLaneAhead(
  context: FrameContext,
  bot: BotView,
  halfWidth: number,
  progress: number,
): void {
  const ahead = forwardOf(facingAt(context, bot));
  const from = addScaled(positionAt(context, bot.motion), ahead, bot.radius);
  markLane(context, from, addScaled(from, ahead, 2 * LANE_HALF_LENGTH), halfWidth, progress);
}

export function paintBeam(
  { glows }: FrameContext,
  { from, to }: { from: Vec3; to: Vec3 },
  radius: number,
  color: Rgb,
  brightness: number,
): void {
  const along = subtract(to, from);
  const rotation = fromYawPitchRoll(yawOf(along), pitchOf(along));
  const count = Math.ceil(distance(from, to) / BEAM_STRETCH);
  const size = vec3(radius, radius, (2.2 * distance(from, to)) / count);
  const [center, options] = [vec3(), { rotation }];
  for (let i = 0; i < count; i++) {
    glows.halo(lerp(from, to, (i + 0.5) / count, center), size, color, brightness, options);
  }
}

/** A beam that holds still is about to strike, and flares to say so. */
function warnOfBeams(context: FrameContext, bot: BotView, progress: number): void {
  const flicker = context.glare < 1 ? 0 : Math.sin(context.seconds * 50) * 0.6;
  const heat = bot.isAimLocked ? 2.6 + flicker : 1.2 + progress;
  for (const line of bot.beams ?? []) {
    paintBeam(context, line, bot.isAimLocked ? 0.2 : 0.14, PALETTE.danger, heat);
    context.glows.halo(line.to, 0.35, PALETTE.danger, heat);
  }
}

/** The L on the floor, and a target that fills from take-off to landing. */
function warnOfLeap(
  context: FrameContext,
  { leap, mode, radius }: BotView,
  progress: number,
): void {
  if (!leap) return;
  const { from, corner, to, shockRadius } = leap;
  const isFlying = mode === 'attacking';
  // A lane fades out before its end.
  markLane(context, from, lerp(from, corner, 1.2), 0.45, isFlying ? 1 : progress * 1.5);
  markLane(
    context,
    lerp(corner, to, -0.1),
    lerp(corner, to, 1.2),
    0.45,
    isFlying ? 1 : progress * 3 - 2,
  );
  const mark = { cover: 0.9, height: to.y - radius + 0.02, progress: isFlying ? progress : 0 };
  context.glows.mark('target', to, shockRadius / 0.98, PALETTE.danger, isFlying ? 2.2 : 1.4, mark);
}

function warn(context: FrameContext, bot: BotView, progress: number): void {
  const { laneAhead: ahead, laneUnderBeams: under } = BOT_LOOKS[bot.bot].warning ?? {};
  if (ahead) markLaneAhead(context, bot, ahead, progress);
  warnOfLeap(context, bot, progress);
  warnOfBeams(context, bot, progress);
  if (under)
    for (const { from, to } of bot.beams ?? []) markLane(context, from, to, under, progress);
}

export function paintTelegraphs(context: FrameContext): void {
  const { state, effectState } = context;
  for (const bot of state.bots) {
    const progress = elapsed(context, bot.modeTimer);
    if (bot.mode === 'windup' || bot.leap) warn(context, bot, progress);
  }
  for (const { tick, event } of effectState.recent) {
    if (event.type !== 'beamFired') continue;
    const left = pulseSince(context, tick, BEAM_SECONDS);
    if (left === 0) continue;
    const line = { from: event.from, to: event.position };
    paintBeam(context, line, 0.4, PALETTE.danger, 2.2 * left * context.glare);
    paintBeam(context, line, 0.12 * left, PALETTE.white, 4 * left * context.glare);
  }
}
