// Slows the clock for a person who asks. Ticks only come less often, so the run is the same.

import type { Access } from '../../settings/access/access';

export interface SpeedAssist {
  /** Game seconds for each of the clock's. */
  speed(): number;
  /** With the lowest speed so far, for a run that is continued. */
  startRun(slowestPercent?: number): void;
  /** For every tick that a person plays. */
  noteTick(): void;
  /** The lowest speed that this run was played at. */
  slowestPercent: () => number;
}

export function createSpeedAssist(access: Access): SpeedAssist {
  let slowest = 100;
  return {
    speed: () => access.current().speedPercent / 100,
    startRun: (slowestPercent = 100) => void (slowest = slowestPercent),
    noteTick: () => void (slowest = Math.min(slowest, access.current().speedPercent)),
    slowestPercent: () => slowest,
  };
}
