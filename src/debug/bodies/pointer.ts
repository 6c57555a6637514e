// What the mouse does in the world: it selects, drags and throws, or else it spawns.

import type { Spawnable } from '../../game/edits/edits';
import type { EntityId } from '../../game/view/world-view';
import { addScaled } from '../../math/vec3';
import { isMovable } from '../../physics/bodies';
import { type RayHit, firstBodyOnRay } from '../../physics/listings';
import type { DebugHost } from '../host';
import { Grip } from './grip';

export interface Pointing {
  selectedId: EntityId | null;
  /** What a click spawns. Without one, a click selects. */
  spawning: Spawnable | null;
}

/** A press that moves less than this is a click, and changes nothing in the game. */
const CLICK_PIXELS = 4;
const WHEEL_NOTCH_FACTOR = 1.12;
/** Keeps what is spawned out of the wall that was clicked. */
const WALL_CLEARANCE = 1;

/** From -1 to 1, as the renderer takes it. */
export function spotOf(canvas: HTMLElement, { clientX, clientY }: PointerEvent) {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  return { x: ((clientX - left) / width) * 2 - 1, y: 1 - ((clientY - top) / height) * 2 };
}

export function listenToPointer(host: DebugHost, pointing: Pointing): void {
  const { canvas } = host;
  let spot = { x: 0, y: 0 };
  let press: { grip: Grip; x: number; y: number; isDrag: boolean } | null = null;

  const ray = () => host.renderer.rayThrough(spot);
  const canMove = ({ id }: Grip) => isMovable(host.game().physics, id);

  function spawn({ name, kind }: Spawnable, { point, normal }: RayHit): void {
    const position = addScaled(point, { ...normal, y: 0 }, WALL_CLEARANCE);
    if (kind === 'figure') position.y = 0;
    host.edit({ type: 'spawn', name, position });
  }

  function moveAtOnce(grip: Grip): void {
    const isFigure = host.game().entities.get(grip.id)?.kind === 'figure';
    const carry = () => (host.isTimeHeld() && canMove(grip) ? grip.carry(ray()) : null);
    const edit = isFigure ? grip.slide(ray()) : carry();
    if (edit) host.edit(edit);
  }

  canvas.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !host.isCursorFree()) return;
    spot = spotOf(canvas, event);
    const { origin, direction } = ray();
    const hit = firstBodyOnRay(host.game().physics, origin, direction);
    if (pointing.spawning) {
      if (hit) spawn(pointing.spawning, hit);
    } else {
      pointing.selectedId = hit?.id ?? null;
      const { clientX: x, clientY: y } = event;
      press = hit && { grip: new Grip(host.game(), hit), x, y, isDrag: false };
      canvas.setPointerCapture(event.pointerId);
      if (hit && host.game().entities.has(hit.id)) host.showTab();
    }
    host.redraw();
  });

  canvas.addEventListener('pointermove', (event) => {
    if (!press) return;
    spot = spotOf(canvas, event);
    press.isDrag ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > CLICK_PIXELS;
    if (press.isDrag) moveAtOnce(press.grip);
  });

  canvas.addEventListener(
    'wheel',
    ({ deltaY }) => {
      if (!press) return;
      press.isDrag = true;
      press.grip.pushAway(WHEEL_NOTCH_FACTOR ** -Math.sign(deltaY));
      moveAtOnce(press.grip);
    },
    { passive: true },
  );

  canvas.addEventListener('pointerup', () => {
    if (press?.isDrag && canMove(press.grip)) host.edit(press.grip.release());
    press = null;
  });

  const letGo = () => (press = null);
  canvas.addEventListener('pointercancel', letGo);
  host.listen({
    onTick() {
      if (press?.isDrag && canMove(press.grip)) host.edit(press.grip.pull(ray()));
    },
    onNewGame: letGo,
    onClose: letGo,
  });
}
