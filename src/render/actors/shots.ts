// Bolts, orbs, frames and shock rings.

import { type ProfilePoint, lathe } from '../../arena/shapes/loft';
import { BOLT_RADIUS, FRAME, ORB_RADIUS } from '../../arena/shapes/sizes';
import { TICK_SECONDS } from '../../game/core/command';
import { forwardOf, pitchOf, yawOf } from '../../math/heading';
import { fromYaw, fromYawPitchRoll } from '../../math/quat';
import { mix } from '../../math/scalar';
import { UP, addScaled, atHeight, length, normalize, set, vec3 } from '../../math/vec3';
import { ECHO_TICKS } from '../effect-state/effect-state';
import { FAMILY_COLORS } from '../family-colors';
import {
  type FrameContext,
  type Painter,
  elapsed,
  facingAt,
  positionAt,
  pulseSince,
  rotationAt,
  secondsSince,
} from '../frame-context';
import { Batch } from '../gpu/batch';
import type { DrawingOptions } from '../gpu/drawing';
import type { Gpu } from '../gpu/gpu';
import { BOT_LOOKS } from '../models/bots/bot-looks';
import { hollowSquare } from '../models/forms';
import { shapeGeometry } from '../models/model';
import { PALETTE } from '../palette';

const BOLT_HALF_LENGTH = 0.9;
const SHOCK_WAVE_SECONDS = 0.6;
const RING_WALL = [-1, 0, 1].map((rise): ProfilePoint => [1, rise]);

const echoSize = vec3();

function paintBolts(context: FrameContext): void {
  for (const { live, motion, bornTick, weight } of context.state.bolts) {
    if (!live) continue;
    // The tail must not stick out behind the hand.
    const flown = length(motion.velocity) * secondsSince(context, bornTick);
    const halfLength = Math.min(BOLT_HALF_LENGTH, 0.2 + flown / 2);
    const center = addScaled(
      positionAt(context, motion),
      normalize(motion.velocity),
      -halfLength / 2,
    );
    const rotation = fromYawPitchRoll(yawOf(motion.velocity), pitchOf(motion.velocity));
    if (weight > 1) {
      const radius = BOLT_RADIUS * 2 * Math.cbrt(weight);
      const tail = vec3(radius, radius, halfLength * 2.5);
      context.glows.halo(positionAt(context, motion), radius, FAMILY_COLORS.rook, 7, { rim: 1 });
      context.glows.halo(center, tail, FAMILY_COLORS.rook, 2, { rotation });
      context.glows.light(center, FAMILY_COLORS.rook, 5, 4);
      continue;
    }
    const size = (width: number) =>
      vec3(BOLT_RADIUS * width, BOLT_RADIUS * width, halfLength * 1.4);
    context.glows.halo(center, size(1.6), PALETTE.cyan, 7, { rotation });
    context.glows.halo(center, size(4), PALETTE.blue, 0.9, { rotation });
    context.glows.light(center, PALETTE.cyan, 4, 4);
  }
}

function paintOrbs(context: FrameContext): void {
  for (const { motion } of context.state.orbs) {
    const center = positionAt(context, motion);
    context.glows.halo(center, ORB_RADIUS * 2.1, PALETTE.ember, 4);
    context.glows.halo(center, ORB_RADIUS * 1.35, PALETTE.leaf, 1.4, { rim: 1, ripple: 1 });
    context.glows.light(center, PALETTE.ember, 5, 4);
  }
}

function paintFrames(context: FrameContext, frames: Batch<'echo'>): void {
  frames.clear();
  for (const { position, rotation, tick } of context.effectState.echoes) {
    const age = secondsSince(context, tick - 1) / (ECHO_TICKS * TICK_SECONDS);
    set(echoSize, 1 - age * 0.25, 1 - age * 0.25, 0.08);
    frames.add(position, rotation, echoSize).set('echo', age, 0.8 - 0.55 * context.fight);
  }
  for (const { motion } of context.state.frames) {
    const center = positionAt(context, motion);
    frames.add(center, rotationAt(context, motion)).set('echo', 0, 1);
    context.glows.light(center, PALETTE.danger, 9, 5);
  }
  // A framer's next shot grows out of its eye.
  for (const bot of context.state.bots) {
    if (bot.mode !== 'windup' || !BOT_LOOKS[bot.bot].warning?.growsFrame) continue;
    const grown = elapsed(context, bot.modeTimer);
    const yaw = facingAt(context, bot);
    const ahead = addScaled(positionAt(context, bot.motion), forwardOf(yaw), 0.9 + grown * 0.3);
    frames
      .add(addScaled(ahead, UP, 0.36 + grown * 0.3), fromYaw(yaw), 0.2 + grown * 0.7)
      .set('echo', 0, grown);
  }
}

export function createShots(gpu: Gpu): Painter {
  const glowing = { layer: 'glow', blend: 'over' } as const;
  const frameBatch = (options: Partial<DrawingOptions>) =>
    new Batch(gpu, {
      ...glowing,
      shader: 'frame-shot/frame',
      geometry: shapeGeometry(hollowSquare(FRAME.side / 2, FRAME.thickness / 2)),
      fields: ['echo'],
      ...options,
    });
  const frames = frameBatch({ alsoIn: ['mirror'] });
  const hiddenFrames = frameBatch({ layer: 'hazard' });
  const ringBatch = (options: Partial<DrawingOptions>) =>
    new Batch(gpu, {
      ...glowing,
      shader: 'ring/ring',
      geometry: shapeGeometry(lathe(RING_WALL, 96)),
      fields: ['ring'],
      isTwoSided: true,
      ...options,
    });
  const rings = ringBatch({});
  // A ring passes through cover, so it shows through it.
  const hiddenRings = ringBatch({ layer: 'hazard', defines: ['THROUGH_COVER'] });

  return (context) => {
    paintBolts(context);
    paintOrbs(context);
    paintFrames(context, frames);
    rings.clear();
    hiddenRings.clear();
    const isPlayed = context.followedIndex !== null;
    hiddenRings.isVisible = isPlayed || gpu.isWarmingUp;
    hiddenFrames.clear();
    for (const { motion } of isPlayed ? context.state.frames : []) {
      hiddenFrames.addMoving(motion, context).set('echo', 0, 0.5);
    }
    for (const { center, previousRadius, radius, height } of context.state.rings) {
      if (radius < 0) continue;
      for (const batch of [rings, hiddenRings]) {
        batch
          .add(atHeight(center, 0))
          .set('ring', mix(previousRadius, radius, context.blend), height, Number(isPlayed));
      }
    }
    for (const { tick, event } of context.effectState.recent) {
      if (event.type !== 'shockWave' || event.playerId !== null) continue;
      const left = pulseSince(context, tick, SHOCK_WAVE_SECONDS);
      if (left === 0) continue;
      rings.add(event.position).set('ring', event.radius * (1 - left * left * 0.7), left);
    }
  };
}
