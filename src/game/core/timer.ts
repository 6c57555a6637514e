import type { Timer } from '../view/world-view';
import { TICKS_PER_SECOND } from './command';

/** At least one, so that a started timer always ends and `left / total` is a number. */
export function ticksIn(seconds: number): number {
  return Math.max(1, Math.round(seconds * TICKS_PER_SECOND));
}

export function stoppedTimer(): Timer {
  return { left: 0, total: 1 };
}

export function timerFor(seconds: number): Timer {
  const total = ticksIn(seconds);
  return { left: total, total };
}

export function isRunning(timer: Timer): boolean {
  return timer.left > 0;
}

/** Counts one tick off, and tells whether that ended the timer. */
export function countDown(timer: Timer): boolean {
  if (timer.left === 0) return false;
  timer.left--;
  return timer.left === 0;
}
