// The particles and stamps of bosses, and of the sphere's moves on the board.

import { GIANT } from '../../arena/shapes/sizes';
import type { GameEvent } from '../../game/core/events';
import type { GiantView } from '../../game/view/gambit-view';
import type { WorldView } from '../../game/view/world-view';
import { UP, type Vec3, addScaled, atHeight, copy, length, vec3 } from '../../math/vec3';
import type { Burst, Step } from './step-log';

const FAST_SLAB = 12;

/** Dust rolls out from under a boss's foot. `force` is 1 for a landing. */
function traceStomp({ bursts, presses }: Step, base: Vec3, force: number): void {
  const ring = { position: atHeight(base, 0.25), radius: GIANT.radius + 0.6, tallness: 0.05 };
  bursts.push(
    { ...ring, style: 'heavyDust', count: 60 * force, speed: 15 },
    { ...ring, style: 'grit', count: 260 * force, speed: 8, velocity: vec3(0, 6, 0) },
  );
  presses.push({ position: base, radius: GIANT.radius + 1, strength: 1, heat: 1 });
}

function aroundBody(base: Vec3): Omit<Burst, 'style' | 'count'> {
  return { position: addScaled(base, UP, GIANT.height * 0.7), radius: 2.1, tallness: 1.5 };
}

export function traceOpponentEvent(step: Step, event: GameEvent): void {
  if (!('position' in event)) return;
  const { bursts } = step;
  const { position } = event;
  switch (event.type) {
    case 'giantRose':
    case 'giantLanded':
      return traceStomp(step, position, 1);
    case 'giantMoved':
      return traceStomp(step, position, 0.35);
    case 'giantStunned':
      bursts.push({ ...aroundBody(position), style: 'glanceSpark', count: 500, speed: 16 });
      return traceStomp(step, position, 1.2);
    case 'giantPhased':
      bursts.push({ ...aroundBody(position), style: 'dangerSpark', count: 900, speed: 15 });
      return traceStomp(step, position, 0.6);
    case 'giantMended':
      bursts.push({ ...aroundBody(position), style: 'summons', count: 160, speed: 3 });
      return;
    case 'giantDied':
      bursts.push({ ...aroundBody(position), style: 'marbleChip', count: 900, speed: 15 });
      return traceStomp(step, position, 2);
    case 'slabShed':
      bursts.push(
        { style: 'rockDust', count: 7, position, radius: 0.5, speed: 4 },
        { style: 'marbleChip', count: 22, position, radius: 0.5, speed: 5 },
      );
      return;
    case 'moveEnded':
      bursts.push({
        style: 'heavyDust',
        count: 14,
        position: atHeight(position, 0.2),
        radius: 0.6,
        tallness: 0.1,
        speed: 6,
      });
      return;
    case 'promoted':
      bursts.push({
        style: 'summons',
        count: 320,
        position,
        radius: 1,
        speed: 3,
        velocity: vec3(0, 7, 0),
      });
      return;
    case 'paidDouble':
      bursts.push({
        style: 'goldChip',
        count: 320,
        position: atHeight(position, 1.2),
        speed: 6,
        velocity: vec3(0, 7, 0),
      });
      return;
    default:
      return;
  }
}

function traceGiant({ bursts, presses }: Step, { act, base, phase }: GiantView): void {
  const foot = { position: atHeight(base, 0.2), radius: GIANT.radius + 0.3, tallness: 0.05 };
  if (act === 'rising') {
    bursts.push({ ...aroundBody(base), style: 'gathering', count: 24, radius: 8, tallness: 0.4 });
    bursts.push({ ...foot, style: 'heavyDust', count: 0.7, speed: 8 });
  }
  if (act === 'moving' && base.y === 0) {
    bursts.push({ ...foot, style: 'hotSpark', count: 36, speed: 7, velocity: vec3(0, 3, 0) });
    bursts.push({ ...foot, style: 'heavyDust', count: 1.5, speed: 5 });
    presses.push({ position: copy(base), radius: GIANT.radius, strength: 1, heat: 0 });
  }
  if (act !== 'dead' && act !== 'stunned' && phase > 1) {
    const embers = { ...aroundBody(base), velocity: vec3(0, 2 * phase, 0) };
    bursts.push({ ...embers, style: 'emberTrail', count: phase === 2 ? 4 : 18 });
  }
}

export function traceOpponent(step: Step, { giant, slabs, pieceMove, figures }: WorldView): void {
  const { bursts } = step;
  if (giant) traceGiant(step, giant);
  for (const { joining, motion } of slabs) {
    const wake = { position: copy(motion.position), radius: 0.4 };
    if (joining.left > 0) bursts.push({ ...wake, style: 'dangerTrail', count: 0.8 });
    else if (length(motion.velocity) > FAST_SLAB)
      bursts.push({ ...wake, style: 'shardTrail', count: 10 });
  }
  const figure =
    pieceMove?.warning.left === 0 && figures.find(({ id }) => id === pieceMove.figureId);
  if (figure) {
    const position = addScaled(figure.position, UP, 0.1);
    bursts.push({ style: 'hotSpark', count: 12, position, radius: 0.5, tallness: 0, speed: 4 });
  }
}
