// Bolts, orbs, frames and shock rings.

import { type ProfilePoint, lathe } from '../../arena/shapes/loft';
import { BOLT_RADIUS, FRAME, ORB_RADIUS } from '../../arena/shapes/sizes';
import { TICK_SECONDS } from '../../game/command';
import { forwardOf, pitchOf, yawOf } from '../../math/heading';
import { fromYaw, fromYawPitchRoll } from '../../math/quat';
import { mix } from '../../math/scalar';
import { UP, addScaled, length, normalize, set, vec3 } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import type { Gpu } from '../gpu/gpu';
import { ECHO_TICKS } from '../memory/memory';
import { hollowSquare } from '../models/forms';
import { shapeGeometry } from '../models/model';
import {
  type Moment,
  type Painter,
  elapsed,
  facingAt,
  positionAt,
  pulseSince,
  rotationAt,
  secondsSince,
} from '../moment';
import { PALETTE } from '../palette';

const BOLT_HALF_LENGTH = 0.9;
const SHOCK_WAVE_SECONDS = 0.6;
const RING_WALL = [-1, 0, 1].map((rise): ProfilePoint => [1, rise]);

const echoSize = vec3();

function paintBolts(moment: Moment): void {
  for (const { live, motion, bornTick } of moment.state.bolts) {
    if (!live) continue;
    // The tail must not stick out behind the hand.
    const flown = length(motion.velocity) * secondsSince(moment, bornTick);
    const halfLength = Math.min(BOLT_HALF_LENGTH, 0.2 + flown / 2);
    const center = addScaled(
      positionAt(moment, motion),
      normalize(motion.velocity),
      -halfLength / 2,
    );
    const rotation = fromYawPitchRoll(yawOf(motion.velocity), pitchOf(motion.velocity));
    const size = (width: number) =>
      vec3(BOLT_RADIUS * width, BOLT_RADIUS * width, halfLength * 1.4);
    moment.glows.halo(center, size(1.6), PALETTE.cyan, 7, { rotation });
    moment.glows.halo(center, size(4), PALETTE.blue, 0.9, { rotation });
    moment.glows.light(center, PALETTE.cyan, 4, 4);
  }
}

function paintOrbs(moment: Moment): void {
  for (const { motion } of moment.state.orbs) {
    const center = positionAt(moment, motion);
    moment.glows.halo(center, ORB_RADIUS * 2.1, PALETTE.ember, 4);
    moment.glows.halo(center, ORB_RADIUS * 1.35, PALETTE.leaf, 1.4, { rim: 1, ripple: 1 });
    moment.glows.light(center, PALETTE.ember, 5, 4);
  }
}

function paintFrames(moment: Moment, frames: Batch<'echo'>): void {
  frames.clear();
  for (const { position, rotation, tick } of moment.memory.echoes) {
    const age = secondsSince(moment, tick - 1) / (ECHO_TICKS * TICK_SECONDS);
    set(echoSize, 1 - age * 0.25, 1 - age * 0.25, 0.08);
    frames.add(position, rotation, echoSize).set('echo', age, 0.8);
  }
  for (const { motion } of moment.state.frames) {
    const center = positionAt(moment, motion);
    frames.add(center, rotationAt(moment, motion)).set('echo', 0, 1);
    moment.glows.light(center, PALETTE.danger, 9, 5);
  }
  // A framer's next shot grows out of its eye.
  for (const bot of moment.state.bots) {
    if (bot.bot !== 'framer' || bot.mode !== 'windup') continue;
    const grown = elapsed(moment, bot.modeTimer);
    const yaw = facingAt(moment, bot);
    const ahead = addScaled(positionAt(moment, bot.motion), forwardOf(yaw), 0.9 + grown * 0.3);
    frames
      .add(addScaled(ahead, UP, 0.36 + grown * 0.3), fromYaw(yaw), 0.2 + grown * 0.7)
      .set('echo', 0, grown);
  }
}

export function createShots(gpu: Gpu): Painter {
  const glowing = { layer: 'glow', blend: 'over' } as const;
  const frames = new Batch(gpu, {
    ...glowing,
    shader: 'frame-shot/frame',
    geometry: shapeGeometry(hollowSquare(FRAME.side / 2, FRAME.thickness / 2)),
    fields: ['echo'],
    alsoIn: ['mirror'],
  });
  const rings = new Batch(gpu, {
    ...glowing,
    shader: 'ring/ring',
    geometry: shapeGeometry(lathe(RING_WALL, 96)),
    fields: ['ring'],
    isTwoSided: true,
  });

  return (moment) => {
    paintBolts(moment);
    paintOrbs(moment);
    paintFrames(moment, frames);
    rings.clear();
    for (const { center, previousRadius, radius, height } of moment.state.rings) {
      rings.add({ ...center, y: 0 }).set('ring', mix(previousRadius, radius, moment.blend), height);
    }
    for (const { tick, event } of moment.memory.recent) {
      if (event.type !== 'shockWave') continue;
      const left = pulseSince(moment, tick, SHOCK_WAVE_SECONDS);
      if (left === 0) continue;
      rings.add(event.position).set('ring', event.radius * (1 - left * left * 0.7), left);
    }
  };
}
