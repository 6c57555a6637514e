// The touch screen as a source of commands. An element's `data-touch` names the grip that it offers.

import { TICK_SECONDS } from '../../game/core/command';
import type { Devices } from '../devices';
import { turnOfStick } from '../look';
import { observeInput } from '../router';
import {
  type Fingers,
  type Grip,
  createFingers,
  fingerOn,
  land,
  lift,
  liftAll,
  slide,
  takeTouchIntent,
  tiltOf,
} from './touch-fingers';

export interface TouchHabits {
  aimSpeed: number;
  /** The `BUTTON` bits that are down while the aim stick is held. */
  aimButtons: number;
}

const RADIANS_PER_DRAGGED_PIXEL = 0.006;

/** A thumb cannot feel the move stick, so the bare picture on its side counts as the stick. */
function gripAt({ target, clientX }: PointerEvent, fingers: Fingers): Grip | null {
  const element = target instanceof Element ? target.closest<HTMLElement>('[data-touch]') : null;
  const name = element?.dataset['touch'];
  if (!name || name === 'pause') return null;
  const stick = name === 'view' && element.querySelector('[data-touch=move]');
  if (!stick || fingerOn(fingers, 'move')) return name as Grip;
  const { x, width } = stick.getBoundingClientRect();
  const isLeft = (across: number) => across < element.clientWidth / 2;
  return isLeft(clientX) === isLeft(x + width / 2) ? 'move' : 'view';
}

export function listenToTouch(devices: Devices, habits: () => TouchHabits): Fingers {
  const fingers = createFingers();
  let dragged = { x: 0, y: 0 };

  function letGo(): void {
    liftAll(fingers);
    devices.keepCharge();
    dragged = { x: 0, y: 0 };
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.pointerType === 'mouse') return;
    // Before the interface is drawn anew for this device.
    const grip = devices.isActive() ? gripAt(event, fingers) : null;
    if (grip) land(fingers, event.pointerId, grip, { x: event.clientX, y: event.clientY });
    if (event.pointerType === 'touch') devices.noteUse('touch');
  }

  observeInput('pointerdown', onPointerDown);
  observeInput('pointermove', ({ pointerId, clientX, clientY }) => {
    const motion = slide(fingers, pointerId, { x: clientX, y: clientY });
    if (motion) dragged = { x: dragged.x + motion.x, y: dragged.y + motion.y };
  });
  observeInput('pointerup', ({ pointerId }) => lift(fingers, pointerId));
  // As when iOS takes a touch for a gesture of its own.
  observeInput('pointercancel', ({ pointerId }) => {
    if (fingers.down.get(pointerId)?.grip === 'grab') devices.keepCharge();
    lift(fingers, pointerId);
  });
  window.addEventListener('blur', letGo);

  devices.add({
    device: 'touch',
    setActive: letGo,
    take() {
      const { aimSpeed, aimButtons } = habits();
      const tilt = tiltOf(fingers, 'aim');
      const byStick = turnOfStick(tilt.x, -tilt.y, TICK_SECONDS);
      const turn = {
        yaw: (byStick.yaw - dragged.x * RADIANS_PER_DRAGGED_PIXEL) * aimSpeed,
        pitch: (byStick.pitch - dragged.y * RADIANS_PER_DRAGGED_PIXEL) * aimSpeed,
      };
      dragged = { x: 0, y: 0 };
      return { ...takeTouchIntent(fingers, aimButtons), turn };
    },
  });
  return fingers;
}
