// Lets the player drag the touch controls to where their thumbs are.

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../math/scalar';
import { Button } from '../menus/menu';
import { type Place, type TouchControl, type TouchLayout, controlsOf, placementOf } from './layout';
import { TouchFace } from './touch-face';
import { useVolleyPlace } from './volley-place';

interface ArrangerProps {
  layout: TouchLayout;
  onMove: (name: TouchControl, place: Place) => void;
  onReset: () => void;
  onDone: () => void;
}

interface Drag {
  name: TouchControl;
  pointerId: number;
  /** From the pointer to the control's middle, in pixels. */
  offset: { x: number; y: number };
  place?: Place;
}

export function Arranger({ layout: chosen, onMove, onReset, onDone }: ArrangerProps) {
  const area = useRef<HTMLDivElement>(null);
  const layout = useVolleyPlace(area, chosen);
  const [drag, setDrag] = useState<Drag | null>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    area.current?.querySelector('button')?.focus();
    // The opener is hidden until this screen has gone.
    return () => queueMicrotask(() => opener?.focus());
  }, []);

  function pickUp(name: TouchControl, event: PointerEvent): void {
    const control = event.currentTarget as HTMLElement;
    const { x, y, width, height } = control.getBoundingClientRect();
    control.setPointerCapture(event.pointerId);
    const offset = { x: x + width / 2 - event.clientX, y: y + height / 2 - event.clientY };
    setDrag({ name, pointerId: event.pointerId, offset });
  }

  function carry({ pointerId, clientX, clientY }: PointerEvent): void {
    if (drag?.pointerId !== pointerId || !area.current) return;
    const { x, y, width, height } = area.current.getBoundingClientRect();
    const place = {
      x: clamp((clientX + drag.offset.x - x) / width, 0, 1),
      y: clamp((clientY + drag.offset.y - y) / height, 0, 1),
    };
    setDrag({ ...drag, place });
  }

  function putDown({ pointerId }: PointerEvent): void {
    if (drag?.pointerId !== pointerId) return;
    setDrag(null);
    if (drag.place) onMove(drag.name, drag.place);
  }

  const places = drag?.place ? { ...layout.places, [drag.name]: drag.place } : layout.places;
  return (
    <section
      class="touch touch-arranger"
      aria-label="Touch layout"
      style={{ '--scale': layout.scale }}
      onPointerMove={carry}
      onLostPointerCapture={putDown}
    >
      <div ref={area} class="touch-area">
        {controlsOf(layout).map((name) => (
          <div
            key={name}
            class={`touch-control touch-${name}`}
            role="img"
            aria-label={name}
            data-held={drag?.name === name}
            style={placementOf(name, { ...layout, places })}
            onPointerDown={(event) => pickUp(name, event)}
          >
            <TouchFace name={name} />
          </div>
        ))}
        <header>
          <h1>Drag the controls</h1>
          <p>This layout is for {layout.orientation}. Turn the screen for the other.</p>
          <div class="buttons">
            <Button label="Done" onPress={onDone} />
            <Button label="Reset" onPress={onReset} />
          </div>
        </header>
      </div>
    </section>
  );
}
