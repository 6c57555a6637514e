// Where a run is seen from.

import { clearanceProbe } from '../../game/weapons/aim';
import type { Look } from '../../input/look';
import { mix } from '../../math/scalar';
import { wrapAngle } from '../../math/trig';
import type { Viewpoint } from '../../render/view';
import { type RunDriver, lookOfGolem } from '../runs/run-driver';

export function blendLooks(from: Look, to: Look, blend: number): Look {
  const yaw = from.yaw + wrapAngle(to.yaw - from.yaw) * blend;
  return { yaw, pitch: mix(from.pitch, to.pitch, blend) };
}

/** `device` is where the mouse looks now, and null while it has no say. */
export function viewpointOf(run: RunDriver, device: Look | null, blend: number): Viewpoint {
  const { phase, game, playerIndex } = run;
  if (phase === 'title') return { kind: 'showcase' };
  const now = lookOfGolem(run.view(), playerIndex);
  const look = device ?? blendLooks(run.previousLooks[playerIndex] ?? now, now, blend);
  return { kind: 'follow', playerIndex, ...look, probe: clearanceProbe(game) };
}
