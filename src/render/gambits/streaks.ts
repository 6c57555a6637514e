// The line along which a gambit has sent something. It runs out from its start, and fades.

import type { GameEvent } from '../../game/core/events';
import { pitchOf, yawOf } from '../../math/heading';
import { fromYawPitchRoll, quat } from '../../math/quat';
import { clamp, smoothstep } from '../../math/scalar';
import { distance, lerp, set, subtract, vec3 } from '../../math/vec3';
import { FAMILY_COLORS } from '../family-colors';
import { type FrameContext, secondsSince } from '../frame-context';

const SECONDS = 0.6;
/** The newest so many. A heavy build sends more than can be read. */
const MOST_STREAKS = 16;
/** Its half width in metres, for each that it is away. */
const WIDTH = 0.03;

const RIM = { rim: 0.6 };

const [center, way, size] = [vec3(), vec3(), vec3()];
const turned = { rotation: quat() };

function paintStreak(
  { glows, eye, glare }: FrameContext,
  { family, from, position }: Extract<GameEvent, { type: 'streak' }>,
  share: number,
  strength: number,
): void {
  const [head, tail] = [smoothstep(-0.1, 0.25, share), smoothstep(0.4, 1.2, share)];
  lerp(from, position, (head + tail) / 2, center);
  subtract(position, from, way);
  fromYawPitchRoll(yawOf(way), pitchOf(way), 0, turned.rotation);
  const width = strength * WIDTH * clamp(distance(eye, center), 6, 24);
  set(size, width, width, (distance(from, position) * (head - tail)) / 2 + width);
  const light = 5 * strength * Math.sqrt(glare) * (1 - share ** 2);
  glows.halo(center, size, FAMILY_COLORS[family], light, turned);
  // Seen from behind, as most are, the line is too short to read without its head.
  glows.halo(lerp(from, position, head, center), width * 1.3, FAMILY_COLORS[family], light, RIM);
}

export function paintStreaks(context: FrameContext): void {
  const shareOf = (tick: number) => secondsSince(context, tick) / SECONDS;
  const shown = context.effectState.recent
    .filter(({ event, tick }) => event.type === 'streak' && shareOf(tick) < 1)
    .slice(-MOST_STREAKS);
  // Their light adds up, so many must be thin and faint, or they would hide the fight.
  const strength = Math.min(1, Math.sqrt(2 / shown.length));
  for (const { event, tick } of shown) {
    if (event.type === 'streak') paintStreak(context, event, shareOf(tick), strength);
  }
}
