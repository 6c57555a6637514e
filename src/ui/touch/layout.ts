// Where the touch controls lie.

export const TOUCH_CONTROLS = [
  'move',
  'aim',
  'bolt',
  'orb',
  'jump',
  'dash',
  'grab',
  'volley',
  'pause',
] as const;

export type TouchControl = (typeof TOUCH_CONTROLS)[number];
type Orientation = 'landscape' | 'portrait';

/** A control's middle, in shares of the safe area from its top left. */
export interface Place {
  x: number;
  y: number;
}

export interface TouchLayout {
  orientation: Orientation;
  /** Those that the player has moved. */
  places: Partial<Record<TouchControl, Place>>;
  scale: number;
  opacity: number;
  hasVolleyButton: boolean;
}

/** In pixels, at scale 1. */
const DIAMETERS: Record<TouchControl, number> = {
  move: 108,
  aim: 108,
  bolt: 72,
  orb: 60,
  jump: 62,
  dash: 54,
  grab: 64,
  volley: 64,
  pause: 46,
};

type Home = readonly [x: number, y: number];

/** In pixels from the top left. A negative number counts from the right or the bottom. */
const HOMES: Record<Orientation, Record<Exclude<TouchControl, 'volley'>, Home>> = {
  landscape: {
    move: [104, -86],
    aim: [-80, -74],
    bolt: [-184, -58],
    orb: [-172, -136],
    jump: [-44, -172],
    dash: [-112, -176],
    grab: [-262, -44],
    pause: [-34, 34],
  },
  portrait: {
    move: [70, -80],
    aim: [-68, -80],
    bolt: [-52, -184],
    orb: [-128, -176],
    jump: [-178, -48],
    dash: [-178, -116],
    grab: [-44, -260],
    pause: [-32, 34],
  },
};

export function controlsOf({ hasVolleyButton }: TouchLayout): TouchControl[] {
  return TOUCH_CONTROLS.filter((name) => hasVolleyButton || name !== 'volley');
}

function fromEdge(pixels: number): string {
  return `calc(${pixels < 0 ? '100%' : '0px'} + ${pixels} * var(--unit))`;
}

/** The CSS variables that place a control. */
export function placementOf(name: TouchControl, { orientation, places }: TouchLayout) {
  const place = places[name];
  // The volley has no home: `useVolleyPlace` finds it room.
  const [x, y] = HOMES[orientation][name === 'volley' ? 'grab' : name];
  return {
    '--x': place ? `${place.x * 100}%` : fromEdge(x),
    '--y': place ? `${place.y * 100}%` : fromEdge(y),
    '--diameter': DIAMETERS[name],
  };
}
