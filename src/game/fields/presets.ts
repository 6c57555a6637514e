// The updraft, the pool and the well are ordinary fields whose effect follows the round's clock.

import type { FieldEffect, FieldPreset } from '../../arena/fields';
import { memoize } from '../../math/memoize';
import { vec3 } from '../../math/vec3';
import type { Field } from '../core/state';
import { ticksIn } from '../core/timer';
import type { Tuning } from '../tuning/tuning-schema';
import type { FieldPhase } from '../view/names';
import { isBetweenRounds } from '../view/party';
import type { WorldView } from '../view/world-view';

export type Beat = Pick<Field, 'phase' | 'progress' | 'effect'>;
type Cycle = readonly { phase: FieldPhase; ticks: number; effect: FieldEffect }[];

const FLING_SECONDS = 0.2;
/** The fling starts above the gathered ball, so that most of it rains outward and not skyward. */
const FLING_OFFSET = 0.35;
/** Wide enough for the ball, and too short to launch what still lies on the floor. */
const FLING_REACH = 3;

export function presetBeat(
  { state, tuning }: { state: WorldView; tuning: Tuning },
  preset: FieldPreset,
): Beat {
  const ticks = state.tick - state.round.startTick;
  const { pool, updraft, well } = presetsOf(tuning);
  if (preset === 'pool') return pool;
  if (preset === 'updraft') return beatOf(updraft, ticks);

  const beat = beatOf(well, ticks);
  if (state.round.number < tuning.well.firstRound || state.giant)
    return { ...beat, phase: 'absent' };
  const isCalm = isBetweenRounds(state.round);
  return isCalm ? { ...beatOf(well, 0), phase: 'resting', progress: null } : beat;
}

const presetsOf = memoize((tuning: Tuning) => ({
  pool: { phase: 'acting', progress: null, effect: poolEffect(tuning) } satisfies Beat,
  updraft: updraftCycle(tuning),
  well: wellCycle(tuning),
}));

/** Leaves out the phases that take no time. */
function cycleOf(phases: [phase: FieldPhase, seconds: number, effect: FieldEffect][]): Cycle {
  return phases
    .filter(([, seconds]) => seconds > 0)
    .map(([phase, seconds, effect]) => ({ phase, ticks: ticksIn(seconds), effect }));
}

function beatOf(cycle: Cycle, elapsedTicks: number): Beat {
  let left = elapsedTicks % cycle.reduce((sum, { ticks }) => sum + ticks, 0);
  for (const { phase, ticks, effect } of cycle) {
    if (left < ticks) return { phase, progress: left / ticks, effect };
    left -= ticks;
  }
  throw new Error('A field has an empty cycle.');
}

function buoyancy({ world }: Tuning, share: number): FieldEffect['gravity'] {
  return { type: 'directional', mode: 'combine', acceleration: vec3(0, world.gravity * share, 0) };
}

function poolEffect(tuning: Tuning): FieldEffect {
  const { damping, spinDamping } = tuning.pool;
  return {
    gravity: buoyancy(tuning, tuning.pool.buoyancy),
    linearDamping: { mode: 'combine', rate: damping },
    angularDamping: { mode: 'combine', rate: spinDamping },
  };
}

/** It blows in gusts, or a golem could hover above every attack for good. */
function updraftCycle(tuning: Tuning): Cycle {
  const { speed, windRate, gustSeconds, restSeconds } = tuning.updraft;
  const gust = {
    gravity: buoyancy(tuning, 1),
    wind: { velocity: vec3(0, speed, 0), rate: windRate },
  };
  return cycleOf([
    ['acting', gustSeconds, gust],
    ['resting', restSeconds, gust],
  ]);
}

function wellCycle({ well }: Tuning): Cycle {
  const { pull, falloffDistance } = well;
  const gather: FieldEffect = {
    gravity: { type: 'point', mode: 'replace', offset: vec3(), strength: pull, falloffDistance },
    linearDamping: { mode: 'replace', rate: well.damping },
  };
  const fling: FieldEffect = {
    gravity: {
      type: 'point',
      mode: 'combine',
      offset: vec3(0, FLING_OFFSET, 0),
      strength: -well.flingSpeed / FLING_SECONDS,
      falloffDistance: FLING_REACH,
    },
  };
  return cycleOf([
    ['resting', well.restSeconds, gather],
    ['acting', well.gatherSeconds, gather],
    ['warning', well.warningSeconds, gather],
    ['flinging', FLING_SECONDS, fling],
  ]);
}
