// Effects with a memory advance in fixed steps of game time, from this log, and not once a frame.
// So they look the same at any frame rate, and can be rebuilt after a gap or a lost context.

import { TICK_SECONDS } from '../../game/core/command';
import type { Vec3 } from '../../math/vec3';
import type { ParticleStyleName } from './particle-styles';

export const TICKS_PER_STEP = 2;
export const STEP_SECONDS = TICKS_PER_STEP * TICK_SECONDS;
/** Nothing remembers for longer than this: six seconds. */
export const LOGGED_STEPS = 180;

/** Something weighs on the floor, and marks ice and grass. */
export interface Press {
  position: Vec3;
  radius: number;
  strength: number;
  heat: number;
}

/** Something reaches the great sphere. */
interface Touch {
  /** From the sphere's centre. */
  direction: Vec3;
  kind: 'shield' | 'player' | 'core';
  radians: number;
  strength: number;
}

export interface Burst {
  style: ParticleStyleName;
  /** On the highest setting. A fraction is a chance. */
  count: number;
  position: Vec3;
  /** They start within this radius, and fly outward at up to this speed. */
  radius?: number;
  speed?: number;
  /** Added to all of them. */
  velocity?: Vec3;
  /** 1 for a ball, 0 for a disc. */
  tallness?: number;
}

export interface Step {
  tick: number;
  presses: Press[];
  touches: Touch[];
  bursts: Burst[];
  /** How far the sphere's rings have turned. */
  spin: number;
  /** What particles bounce off and swirl around: x, y, z and radius of each. */
  balls: number[];
  vortices: number[];
  /** The golems' heads, which push the flag. */
  heads: Vec3[];
}

export function emptyStep(): Step {
  return {
    tick: 0,
    presses: [],
    touches: [],
    bursts: [],
    spin: 0,
    balls: [],
    vortices: [],
    heads: [],
  };
}

export class StepLog {
  /** How many steps there have been; only the last LOGGED_STEPS are kept. */
  count = 0;
  private readonly steps: Step[] = [];

  push(step: Step): void {
    this.steps[this.count++ % LOGGED_STEPS] = step;
  }

  at(index: number): Step {
    return this.steps[index % LOGGED_STEPS] ?? emptyStep();
  }
}
