// Finds room for the volley's button among controls that the player may have put anywhere.

import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Place, TouchLayout } from './layout';

/** In pixels from the area's top left. */
interface Square {
  x: number;
  y: number;
  half: number;
}

const GAP_PIXELS = 6;
const STEP_PIXELS = 4;

/** The free place that is nearest to `beside`, for a button of its size. */
export function freePlace(
  { width, height }: { width: number; height: number },
  beside: Square,
  taken: readonly Square[],
): Place | null {
  const { half } = beside;
  let best: Place | null = null;
  let leastGap = Infinity;
  for (let y = half; y <= height - half; y += STEP_PIXELS) {
    for (let x = half; x <= width - half; x += STEP_PIXELS) {
      const gap = Math.hypot(x - beside.x, y - beside.y);
      const isClearOf = (other: Square) =>
        Math.max(Math.abs(x - other.x), Math.abs(y - other.y)) >= half + other.half + GAP_PIXELS;
      if (gap >= leastGap || !taken.every(isClearOf)) continue;
      leastGap = gap;
      best = { x: x / width, y: y / height };
    }
  }
  return best;
}

function placeBesideGrab(area: HTMLElement): Place | null {
  const bounds = area.getBoundingClientRect();
  const squaresOf = (selector: string) =>
    [...area.querySelectorAll(selector)].map((control) => {
      const { x, y, width } = control.getBoundingClientRect();
      const half = width / 2;
      return { x: x + half - bounds.x, y: y + half - bounds.y, half };
    });
  const [grab] = squaresOf('.touch-grab');
  return grab ? freePlace(bounds, grab, squaresOf('.touch-control:not(.touch-volley)')) : null;
}

/** The layout, with a place for the volley's button until the player gives it one. */
export function useVolleyPlace(
  area: RefObject<HTMLElement | null>,
  layout: TouchLayout,
): TouchLayout {
  const { hasVolleyButton, places, scale } = layout;
  const isWanted = hasVolleyButton && !places.volley;
  const [volley, setVolley] = useState<Place | null>(null);

  useLayoutEffect(() => {
    const element = area.current;
    if (!isWanted || !element) return;
    const observer = new ResizeObserver(() => setVolley(placeBesideGrab(element)));
    observer.observe(element);
    return () => observer.disconnect();
  }, [area, isWanted, places, scale]);

  return isWanted && volley ? { ...layout, places: { ...places, volley } } : layout;
}
