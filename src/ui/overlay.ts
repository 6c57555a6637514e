// Tells the renderer where the page wants the menu's backdrop and the HP pips. An element is
// measured when it appears and after a resize, so other frames force no layout.

import { mix } from '../math/scalar';

/** How quickly the backdrop slides to a new width. */
const SLIDE_PER_SECOND = 14;
/** The backdrop's frayed edge is out of sight from here. */
const HIDDEN_EDGE = -0.25;

function pipsBox(pips: Element, root: Element) {
  const { left, bottom, width, height } = pips.getBoundingClientRect();
  return {
    left: left / root.clientWidth,
    bottom: 1 - bottom / root.clientHeight,
    width: width / root.clientWidth,
    height: height / root.clientHeight,
  };
}

/** By offsets, which the animation that slides the text in does not change. The build may stand apart. */
function textEdge(firstPart: Element, root: Element): number {
  const parts = [...(firstPart.parentElement?.children ?? [])];
  const edges = parts.map((part) =>
    part instanceof HTMLElement && !part.matches('.build-list')
      ? part.offsetLeft + part.offsetWidth
      : 0,
  );
  const notch = firstPart.parentElement?.clientLeft ?? 0;
  return (notch + Math.max(...edges)) / root.clientWidth;
}

function watch<T>(
  root: Element,
  selector: string,
  measure: (element: Element, root: Element) => T,
) {
  let known: { element: Element; result: T } | undefined;
  window.addEventListener('resize', () => (known = undefined));

  return (): T | null => {
    const element = root.querySelector(selector);
    if (!element) return null;
    if (known?.element !== element) known = { element, result: measure(element, root) };
    return known.result;
  };
}

/** The result takes a time that runs on through a pause, and gives that frame's overlay. */
export function watchOverlay(root: Element) {
  const findPips = watch(root, '.pips', pipsBox);
  const findEdge = watch(root, '.menu > :first-child', textEdge);
  let shownEdge = HIDDEN_EDGE;
  let lastSeconds = Infinity;

  return (clockSeconds: number) => {
    const seconds = root.closest('.reduced-motion') ? 0 : clockSeconds;
    // Where no time passes, nothing can slide, so it is there at once.
    const slide =
      seconds > lastSeconds ? 1 - Math.exp((lastSeconds - seconds) * SLIDE_PER_SECOND) : 1;
    lastSeconds = seconds;

    const edge = findEdge();
    shownEdge = edge === null ? HIDDEN_EDGE : mix(edge, shownEdge, 1 - slide);
    const box = findPips();
    return {
      seconds,
      menuEdge: edge === null ? null : shownEdge,
      pips: box && { ...box, isLow: root.querySelector('.health-low') !== null },
    };
  };
}
