// The colours of sky and light through a day. Time of day runs from 0 (midnight) to 1.

import { forwardOf } from '../math/heading';
import { smoothstep } from '../math/scalar';
import { TURN } from '../math/trig';
import { vec3 } from '../math/vec3';
import type { UniformBuffer } from './gpu/babylon';
import { type Rgb, mixRgb, rgb } from './palette';

/** Named as in shaders/chunks/frame.glsl. */
const NIGHT = {
  zenithColor: rgb(0x0c1232),
  horizonColor: rgb(0x1b3a5e),
  glowColor: rgb(0x2f7f92),
  cloudLitColor: rgb(0x8fbad8),
  cloudShadeColor: rgb(0x101c40),
  keyColor: rgb(0xbcdcff, 1.45),
  skyAmbient: rgb(0x385078),
  groundAmbient: rgb(0x283852),
};

type Colors = Record<keyof typeof NIGHT, Rgb>;

const COLOR_NAMES = Object.keys(NIGHT) as (keyof Colors)[];

const TWILIGHT: Colors = {
  zenithColor: rgb(0x121e4a),
  horizonColor: rgb(0x3a4878),
  glowColor: rgb(0xe87c40),
  cloudLitColor: rgb(0xb08c94),
  cloudShadeColor: rgb(0x1a2248),
  keyColor: rgb(0xffa468, 1.3),
  skyAmbient: rgb(0x44547e),
  groundAmbient: rgb(0x383850),
};

const LOW_SUN: Colors = {
  zenithColor: rgb(0x173a78),
  horizonColor: rgb(0x6c7498),
  glowColor: rgb(0xff9a44, 1.1),
  cloudLitColor: rgb(0xffbc84),
  cloudShadeColor: rgb(0x27345e),
  keyColor: rgb(0xffb870, 2.4),
  skyAmbient: rgb(0x4a6490),
  groundAmbient: rgb(0x54484c),
};

const NOON: Colors = {
  zenithColor: rgb(0x144ca0),
  horizonColor: rgb(0x5c9ccc),
  glowColor: rgb(0x98bcd4),
  cloudLitColor: rgb(0xfff4e0),
  cloudShadeColor: rgb(0x34588e),
  keyColor: rgb(0xffeccc, 1.4),
  skyAmbient: rgb(0x54749e),
  groundAmbient: rgb(0x585c68),
};

/** The time of day in each round, over and over. None falls in the moment when sun and moon swap. */
const ROUND_TIMES = [0, 0.1, 0.21, 0.3, 0.45, 0.69, 0.79, 0.9];

/** Grows by 1 a day, so that it can be eased towards without wrapping. */
export function daysAtRound(round: number): number {
  const index = round - 1;
  return Math.floor(index / ROUND_TIMES.length) + (ROUND_TIMES[index % ROUND_TIMES.length] ?? 0);
}

export interface Daylight {
  /** Where the shadow-casting light comes from. */
  keyYaw: number;
  keyPitch: number;
}

const color: [number, number, number] = [0, 0, 0];
const direction = vec3();

function setDirection(block: UniformBuffer, name: string, yaw: number, pitch: number): void {
  const { x, y, z } = forwardOf(yaw, pitch, direction);
  block.updateFloat3(name, x, y, z);
}

export function applyDaylight(block: UniformBuffer, timeOfDay: number): Daylight {
  const sunHeight = -Math.cos(timeOfDay * TURN);
  const swing = Math.sin(timeOfDay * TURN);
  // Both stay over the head of the board, where the player mostly looks.
  const moonYaw = 0.52 + 0.75 * swing;
  const sunYaw = -0.25 - 0.5 * swing;
  const isDay = sunHeight > 0;
  const keyYaw = isDay ? sunYaw : moonYaw;
  // Higher than the disc in the sky, which is kept low to stay in view.
  const keyPitch = 0.3 + 0.3 * Math.abs(sunHeight);

  const dawning = smoothstep(-0.7, 0, sunHeight);
  const rising = smoothstep(0, 0.3, sunHeight);
  const climbing = smoothstep(0.35, 0.9, sunHeight);
  for (const name of COLOR_NAMES) {
    mixRgb(NIGHT[name], TWILIGHT[name], dawning, color);
    mixRgb(color, LOW_SUN[name], rising, color);
    mixRgb(color, NOON[name], climbing, color);
    const strength = name === 'keyColor' ? smoothstep(0, 0.2, Math.abs(sunHeight)) : 1;
    block.updateFloat3(name, color[0] * strength, color[1] * strength, color[2] * strength);
  }

  const glowYaw = moonYaw + (sunYaw - moonYaw) * smoothstep(-0.6, -0.2, sunHeight);
  setDirection(block, 'keyDirection', keyYaw, keyPitch);
  setDirection(block, 'moonDirection', moonYaw, -0.27 * sunHeight);
  setDirection(block, 'sunDirection', sunYaw, 0.3 * sunHeight * (1 + Math.abs(sunHeight)));
  setDirection(block, 'glowDirection', glowYaw, 0);
  block.updateFloat('daylight', smoothstep(-0.35, 0.3, sunHeight));
  return { keyYaw, keyPitch };
}
