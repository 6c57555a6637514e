// A camera that flies: the movement and look controls steer it, and dragging turns it too.
// Two fingers slide it, and fly it by a pinch.

import { forwardOf, rightOf } from '../math/heading';
import { clamp } from '../math/scalar';
import { UP, type Vec3, addScaled, length, scale, vec3 } from '../math/vec3';
import { type Action, type Bindings, actionsOf } from './bindings';
import { releaseKey } from './key-release';
import { type Look, turnBy, turnByMouse, turnOfStick } from './look';
import type { Pad } from './pad/pad';
import { claimInput, observeInput } from './router';
import { pinchOf } from './touch/touch-gestures';

export interface FreeCamera extends Look {
  eye: Vec3;
}

/** Each from -1 to 1. */
export interface Thrust {
  advance: number;
  strafe: number;
  rise: number;
  isFast: boolean;
}

export interface FreeCameraControls {
  /** Flies the camera for one frame. */
  advance(seconds: number): void;
  stop(): void;
}

export const RISE_KEY = 'KeyE';
export const SINK_KEY = 'KeyQ';
const FLIGHT_ACTIONS = /^(forward|back|left|right|dash|look.+)$/;
/** From the arena's middle, in metres, so that nobody gets lost in the sky. */
export const MAX_RANGE = 90;
/** Of the golem's turning speed, to compose by. */
const TURN_SHARE = 0.4;
const METRES_PER_SECOND = 6;
const FAST_METRES_PER_SECOND = 22;
/** Two fingers move the camera as far as keys would in this time. */
const SECONDS_PER_PIXEL = 0.002;
const SECONDS_PER_DOUBLED_GAP = 1;

export function fly(camera: FreeCamera, thrust: Thrust, seconds: number): void {
  let way = scale(forwardOf(camera.yaw, camera.pitch), thrust.advance);
  way = addScaled(way, rightOf(camera.yaw), thrust.strafe);
  way = addScaled(way, UP, thrust.rise);
  const speed = thrust.isFast ? FAST_METRES_PER_SECOND : METRES_PER_SECOND;
  const { x, y, z } = addScaled(camera.eye, way, (speed * seconds) / Math.max(length(way), 1));
  const inRange = (metres: number) => clamp(metres, -MAX_RANGE, MAX_RANGE);
  camera.eye = vec3(inRange(x), inRange(y), inRange(z));
}

function flyByFingers(
  camera: FreeCamera,
  from: PointerEvent,
  to: PointerEvent,
  other: PointerEvent,
) {
  const advance = Math.log2(pinchOf(from, to, other).spread) * SECONDS_PER_DOUBLED_GAP;
  const strafe = (from.clientX - to.clientX) * SECONDS_PER_PIXEL;
  const rise = (to.clientY - from.clientY) * SECONDS_PER_PIXEL;
  const still = { advance: 0, strafe: 0, rise: 0, isFast: false };
  fly(camera, { ...still, advance: 1 }, advance);
  fly(camera, { ...still, strafe: 1 }, strafe);
  fly(camera, { ...still, rise: 1 }, rise);
}

/** Steers `camera` until stopped. A drag counts if it starts on an element that `isSurface`. */
export function steerFreeCamera(
  camera: FreeCamera,
  bindings: Bindings,
  isSurface: (element: Element) => boolean,
  pad: Pad,
): FreeCameraControls {
  const listening = new AbortController();
  const { signal } = listening;
  const held = new Set<string>();
  const pointers = new Map<number, PointerEvent>();

  function letGo(): void {
    held.clear();
    pointers.clear();
  }

  function onKeyDown(event: KeyboardEvent): boolean {
    const { code, target, isTrusted, defaultPrevented, ctrlKey, metaKey, altKey } = event;
    const movesSlider = target instanceof HTMLInputElement && code.startsWith('Arrow');
    if (movesSlider || defaultPrevented || !isTrusted || ctrlKey || metaKey || altKey) return false;
    const isBound = actionsOf(bindings, code).some((action) => FLIGHT_ACTIONS.test(action));
    if (!isBound && code !== RISE_KEY && code !== SINK_KEY) return false;
    held.add(code);
    return true;
  }

  function onPointerDown(event: PointerEvent): boolean {
    if (!(event.target instanceof Element && isSurface(event.target))) return false;
    pointers.set(event.pointerId, event);
    return true;
  }

  function onPointerMove(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    if (other) flyByFingers(camera, last, event, other);
    else turnByMouse(camera, { x: event.clientX - last.clientX, y: event.clientY - last.clientY });
  }

  claimInput('screen', { keydown: onKeyDown, pointerdown: onPointerDown }, { signal });
  observeInput('keyup', (event) => releaseKey(held, event), signal);
  observeInput('pointermove', onPointerMove, signal);
  for (const type of ['pointerup', 'pointercancel'] as const) {
    observeInput(type, ({ pointerId }) => pointers.delete(pointerId), signal);
  }
  window.addEventListener('blur', letGo, { signal });

  const isDown = (codes: readonly string[]) => codes.some((code) => held.has(code));
  const axis = (negative: readonly string[], positive: readonly string[]) =>
    Number(isDown(positive)) - Number(isDown(negative));

  const push = (negative: Action, positive: Action) =>
    axis(bindings[negative], bindings[positive]) + pad.axis(negative, positive);

  return {
    advance(seconds) {
      const turn = turnOfStick(
        push('lookLeft', 'lookRight'),
        push('lookDown', 'lookUp'),
        seconds * TURN_SHARE,
      );
      turnBy(camera, turn);
      const thrust = {
        advance: push('back', 'forward'),
        strafe: push('left', 'right'),
        rise: axis([SINK_KEY], [RISE_KEY]) + pad.axis('bolt', 'orb'),
        isFast: isDown(bindings.dash) || pad.amount('dash') > 0,
      };
      fly(camera, thrust, seconds);
    },
    stop: () => listening.abort(),
  };
}
