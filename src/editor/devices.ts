// Mouse, touch and keys, turned into moves of the camera and of the workbench.

import { releaseKey } from '../input/key-release';
import { claimInput, fileDrop, observeInput } from '../input/router';
import { pinchOf } from '../input/touch/touch-gestures';
import { subtract } from '../math/vec3';
import type { OrbitCamera } from './orbit-camera';
import { floorOnRay } from './picking';
import type { Workbench } from './workbench';

export interface Devices {
  /** Moves the camera by the keys that are held. */
  advance(seconds: number): void;
  stop(): void;
}

interface Handlers {
  /** Tells whether the key meant something. */
  onKey(event: KeyboardEvent): boolean;
  onFiles(files: readonly File[]): void;
  onChange(): void;
}

interface Spot {
  clientX: number;
  clientY: number;
}

const RADIANS_PER_PIXEL = 0.005;
const ZOOM_PER_WHEEL_PIXEL = 0.0012;
const WHEEL_PIXELS_PER_LINE = 33;
const PAN_PER_SECOND = 0.7;
const RADIANS_PER_SECOND = 1.8;

function isOnSheet({ target }: Event): boolean {
  return target instanceof Element && target.matches('.editor');
}

export function listenToDevices(
  canvas: HTMLElement,
  bench: Workbench,
  camera: OrbitCamera,
  handlers: Handlers,
): Devices {
  const listening = new AbortController();
  const { signal } = listening;
  const held = new Set<string>();
  const pointers = new Map<number, Spot>();
  let grip: 'tool' | 'pan' | 'orbit' | null = null;

  /** Has what a handler did shown. */
  function showing<E extends Event, Result>(handle: (event: E) => Result) {
    return (event: E) => {
      const result = handle(event);
      if (result !== false) handlers.onChange();
      return result;
    };
  }

  function rayAt({ clientX, clientY }: Spot) {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const x = (2 * (clientX - left)) / width - 1;
    return camera.rayThrough(x, 1 - (2 * (clientY - top)) / height, width / height);
  }

  /** The floor follows the pointer. Of two fingers each does half, a pinch zooms and a twist turns. */
  function pan(from: Spot, to: Spot): void {
    const [before, after] = [floorOnRay(rayAt(from)), floorOnRay(rayAt(to))];
    if (!before || !after) return;
    const { x, z } = subtract(before, after);
    camera.shift({ x: x / pointers.size, y: 0, z: z / pointers.size });
    const other = [...pointers.values()].find((spot) => spot !== to);
    if (!other) return;
    const { spread, twist } = pinchOf(from, to, other);
    camera.zoom(1 / spread);
    camera.orbit(twist, 0);
  }

  function letGo(): void {
    bench.release();
    pointers.clear();
    grip = null;
  }

  function onPointerDown(event: PointerEvent): boolean {
    if (!isOnSheet(event)) return false;
    pointers.set(event.pointerId, event);
    bench.cancel();
    if (event.button === 2) grip = 'orbit';
    else grip = event.button === 1 || event.shiftKey || pointers.size > 1 ? 'pan' : 'tool';
    if (grip !== 'tool') return true;
    bench.press(rayAt(event));
    if (bench.tool === 'select' && bench.selected === null) grip = 'pan';
    return true;
  }

  function onPointerMove(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    if (last) pointers.set(event.pointerId, event);
    if (last && grip === 'pan') pan(last, event);
    if (last && grip === 'orbit') {
      const yaw = (last.clientX - event.clientX) * RADIANS_PER_PIXEL;
      camera.orbit(yaw, (last.clientY - event.clientY) * RADIANS_PER_PIXEL);
    }
    if (grip === 'tool' || (!grip && isOnSheet(event))) bench.move(rayAt(event));
    else bench.hover = null;
  }

  function onWheel(event: WheelEvent): boolean {
    if (!isOnSheet(event)) return false;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? WHEEL_PIXELS_PER_LINE : 1);
    camera.zoom(Math.exp(pixels * ZOOM_PER_WHEEL_PIXEL), floorOnRay(rayAt(event)) ?? undefined);
    return true;
  }

  /** It has every key but those that press a control or leave the screen, and a pad's. */
  function onKeyDown(event: KeyboardEvent): boolean {
    const { code, key, target, isTrusted, ctrlKey, metaKey, altKey } = event;
    if (handlers.onKey(event)) {
      event.preventDefault();
      return true;
    }
    if (!isTrusted || key === 'Escape' || key === 'Enter') return false;
    const movesControl = target instanceof HTMLInputElement && code.startsWith('Arrow');
    if (!(movesControl || ctrlKey || metaKey || altKey)) held.add(code);
    return true;
  }

  function onBlur(): void {
    held.clear();
    letGo();
  }

  const claimed = {
    pointerdown: showing(onPointerDown),
    wheel: showing(onWheel),
    keydown: showing(onKeyDown),
    ...fileDrop((_first, all) => handlers.onFiles(all)),
  };
  claimInput('tool', claimed, { signal, area: '.editor' });
  observeInput('pointermove', showing(onPointerMove), signal);
  observeInput('pointerup', showing(letGo), signal);
  observeInput('pointercancel', showing(letGo), signal);
  observeInput('keyup', (event) => releaseKey(held, event), signal);
  window.addEventListener('blur', onBlur, { signal });

  const isDown = (...codes: string[]) => Number(codes.some((code) => held.has(code)));
  return {
    advance(seconds) {
      const right = isDown('KeyD', 'ArrowRight') - isDown('KeyA', 'ArrowLeft');
      const forward = isDown('KeyW', 'ArrowUp') - isDown('KeyS', 'ArrowDown');
      camera.pan(right * PAN_PER_SECOND * seconds, forward * PAN_PER_SECOND * seconds);
      camera.orbit((isDown('KeyE') - isDown('KeyQ')) * RADIANS_PER_SECOND * seconds, 0);
      camera.zoom(Math.exp((isDown('Minus') - isDown('Equal')) * seconds));
    },
    stop: () => listening.abort(),
  };
}
