// Where each bot's coming attack will go and how soon, and the beams that have just struck.

import { BOT_RADIUS, FRAME } from '../../arena/shapes/sizes';
import type { Bot, BotKind } from '../../game/state';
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
import { type Moment, elapsed, facingAt, positionAt, pulseSince } from '../moment';
import { PALETTE, type Rgb } from '../palette';

const LANE_HALF_LENGTH = 5.5;
const BEAM_SECONDS = 0.45;
/** A beam is a row of overlapping halos, none longer than this. */
const BEAM_STRETCH = 1.2;

function lane({ glows }: Moment, from: Vec3, to: Vec3, halfWidth: number, progress: number): void {
  const course = { yaw: yawOf(subtract(to, from)), halfLength: flatDistance(from, to) / 2 };
  const options = { ...course, progress, cover: 0.9 };
  glows.mark('lane', lerp(from, to, 0.5), halfWidth, PALETTE.danger, 1.8, options);
}

function laneAhead(moment: Moment, bot: Bot, halfWidth: number, progress: number): void {
  const ahead = forwardOf(facingAt(moment, bot));
  const from = addScaled(positionAt(moment, bot.motion), ahead, BOT_RADIUS);
  lane(moment, from, addScaled(from, ahead, 2 * LANE_HALF_LENGTH), halfWidth, progress);
}

function beam(
  { glows }: Moment,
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
function beams(moment: Moment, bot: Bot, progress: number): void {
  const flicker = moment.glare < 1 ? 0 : Math.sin(moment.seconds * 50) * 0.6;
  const heat = bot.isAimLocked ? 2.6 + flicker : 0.7 + progress;
  for (const line of bot.beams) {
    beam(moment, line, bot.isAimLocked ? 0.16 : 0.09, PALETTE.danger, heat);
    moment.glows.halo(line.to, 0.35, PALETTE.danger, heat);
  }
}

/** The L on the floor, and a sigil that fills from take-off to landing. */
function landing(moment: Moment, { leap, mode }: Bot, progress: number): void {
  if (!leap) return;
  const { from, corner, to, shockRadius } = leap;
  const isFlying = mode === 'attacking';
  // A lane fades out before its end.
  lane(moment, from, lerp(from, corner, 1.2), 0.45, isFlying ? 1 : progress * 1.5);
  lane(
    moment,
    lerp(corner, to, -0.1),
    lerp(corner, to, 1.2),
    0.45,
    isFlying ? 1 : progress * 3 - 2,
  );
  const mark = { cover: 0.9, height: to.y - BOT_RADIUS + 0.02, progress: isFlying ? progress : 0 };
  moment.glows.mark('ring', to, shockRadius / 0.95, PALETTE.danger, isFlying ? 2.5 : 1.2, mark);
  if (isFlying) moment.glows.mark('sigil', to, shockRadius, PALETTE.danger, 3, mark);
}

const TELEGRAPHS: Record<BotKind, (moment: Moment, bot: Bot, progress: number) => void> = {
  roller: (moment, bot, progress) => laneAhead(moment, bot, BOT_RADIUS, progress),
  framer: (moment, bot, progress) => laneAhead(moment, bot, FRAME.side / 2, progress),
  leaper: landing,
  sniper: beams,
  warden(moment, bot, progress) {
    beams(moment, bot, progress);
    for (const { from, to } of bot.beams) lane(moment, from, to, 0.4, progress);
  },
};

export function paintTelegraphs(moment: Moment): void {
  const { state, memory, glows } = moment;
  for (const bot of state.bots) {
    const progress = elapsed(moment, bot.modeTimer);
    if (bot.mode === 'windup' || bot.leap) TELEGRAPHS[bot.bot](moment, bot, progress);
    if (bot.mode !== 'windup') continue;
    // A ring closes in on its feet, which leaves the bot itself in plain view.
    const center = positionAt(moment, bot.motion);
    const radius = 2.3 - progress * 1.1;
    glows.mark('ring', center, radius, PALETTE.danger, progress * 3, { cover: progress });
  }
  for (const { tick, event } of memory.recent) {
    if (event.type !== 'beamFired') continue;
    const left = pulseSince(moment, tick, BEAM_SECONDS);
    if (left === 0) continue;
    const line = { from: event.from, to: event.position };
    beam(moment, line, 0.55, PALETTE.danger, 3 * left * moment.glare);
    beam(moment, line, 0.18 * left, PALETTE.white, 4 * left * moment.glare);
  }
}
