// Says which screen has a key, a press of the pointer or a dropped file. Each event is offered to
// the layers in order, and the first screen that takes it is the only one that acts on it.

const LAYERS = [
  /** The wait for a new binding, which comes even before the element that an event is aimed at. */
  'binding',
  /** The key that opens and closes the overlay. */
  'hotkey',
  /** The text field that has the focus. */
  'field',
  /** The overlay and the editor. */
  'tool',
  /** Moving the focus, and pressing what has it. */
  'menu',
  /** A screen's own shortcuts. */
  'screen',
  /** Whatever is bound in the settings. */
  'game',
  /** What nothing else had a use for. */
  'fallback',
] as const;

export type InputLayer = (typeof LAYERS)[number];

type EventType = keyof WindowEventMap;

/** Each tells whether it took the event. */
export type InputHandlers = { [Type in EventType]?: (event: WindowEventMap[Type]) => boolean };

interface ClaimOptions {
  /** Ends the claim. */
  signal?: AbortSignal;
  /**
   * A selector for the screen's own part of the page. A press there puts it first in its layer,
   * and so does an event that is aimed there, for that event.
   */
  area?: string;
}

interface Claim {
  layer: InputLayer;
  handlers: InputHandlers;
  area: string | undefined;
}

/** The newest, or the last pressed on, comes first. */
let claims: Claim[] = [];
const routed = new WeakSet<Event>();

export function isAimedAt({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** The event's target, if keys type into it. */
export function textFieldOf({ target }: Event): HTMLElement | null {
  const field =
    'textarea, select, input:not([type=radio], [type=checkbox], [type=range], [type=file])';
  return target instanceof HTMLElement && target.matches(field) ? target : null;
}

function route(event: Event): void {
  if (routed.has(event)) return;
  routed.add(event);
  const isAway = ({ area }: Claim) => Number(!area || !isAimedAt(event, area));
  const inOrder = claims.toSorted(
    (a, b) => LAYERS.indexOf(a.layer) - LAYERS.indexOf(b.layer) || isAway(a) - isAway(b),
  );
  inOrder.some(({ handlers }) => handlers[event.type as EventType]?.(event as never));
}

export function claimInput(
  layer: InputLayer,
  handlers: InputHandlers,
  { signal, area }: ClaimOptions = {},
): void {
  const claim = { layer, handlers, area };
  const others = () => claims.filter((other) => other !== claim);
  claims = [claim, ...claims];
  signal?.addEventListener('abort', () => (claims = others()));

  const options = { signal, capture: layer === 'binding', passive: false };
  for (const type of Object.keys(handlers)) {
    // A listener of its own, since the window keeps only one of a kind for all the signals.
    window.addEventListener(type, (event) => route(event), options);
  }
  if (!area) return;
  const bringForward = (event: Event) => isAimedAt(event, area) && (claims = [claim, ...others()]);
  observeInput('pointerdown', bringForward, signal);
}

/** Hears an event whoever takes it: to follow a press to its end, or to note a device's use. */
export function observeInput<Type extends EventType>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => unknown,
  signal?: AbortSignal,
): void {
  window.addEventListener(type, listener, { capture: true, signal });
}

/** The handlers of a screen that opens dropped files. */
export function fileDrop(
  open: (first: File, all: readonly File[]) => void,
  isWanted = () => true,
): Required<Pick<InputHandlers, 'dragenter' | 'dragover' | 'drop'>> {
  function take(event: DragEvent): boolean {
    if (!event.dataTransfer?.types.includes('Files') || !isWanted()) return false;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (event.type === 'drop' && files[0]) open(files[0], files);
    return true;
  }
  return { dragenter: take, dragover: take, drop: take };
}
