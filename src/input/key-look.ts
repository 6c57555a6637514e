import { mix, progress } from '../math/scalar';
import type { Action, Bindings } from './bindings';
import { type Look, turnOfStick } from './look';
import { type Presses, isPressed } from './presses';

/** A key acts as a stick that tilts further while it is held, so that a tap aims finely. */
const FIRST_TILT = 0.4;
const FULL_TILT = 0.9;
const RAMP_TICKS = 20;

/** The result gives the look keys' turn. Call it once a tick. */
export function createKeyLook(): (presses: Presses, bindings: Bindings, seconds: number) => Look {
  const heldTicks = { across: 0, upward: 0 };

  return (presses, bindings, seconds) => {
    function tilt(axis: keyof typeof heldTicks, negative: Action, positive: Action): number {
      const isDown = (action: Action) => Number(isPressed(presses, bindings[action]));
      const sign = isDown(positive) - isDown(negative);
      heldTicks[axis] = sign === 0 ? 0 : heldTicks[axis] + 1;
      return sign * mix(FIRST_TILT, FULL_TILT, progress(0, RAMP_TICKS, heldTicks[axis]));
    }
    const right = tilt('across', 'lookLeft', 'lookRight');
    return turnOfStick(right, tilt('upward', 'lookDown', 'lookUp'), seconds);
  };
}
