// What each kind of object has. The file's reader and writer, its JSON Schema and the editor's
// forms all derive from this table. A file may leave out what has a default, so names and defaults
// never change, and ranges only widen.

import { TURN } from '../../math/trig';
import { type ReadonlyVec3, vec3 } from '../../math/vec3';
import { FIGURE_COINS, type Placement } from '../arena';
import { ALL_LAYERS } from '../fields';
import { ARENA_LIMITS } from '../limits';
import { PROP_KINDS } from '../props';
import { PIECE_KINDS } from '../shapes/sizes';

/** By name, in the order in which they are written. */
export type Properties = Readonly<Record<string, Property>>;

export type Property = {
  help: string;
  /** A file must give it. Its default is only where a new object starts. */
  isRequired?: boolean;
  /** It may be absent. Its default is only where it starts once it is added. */
  isOptional?: boolean;
} & (
  | { type: 'number'; min: number; max: number; default: number; isWhole?: boolean }
  /** Radians in an arena, and degrees in a file. */
  | { type: 'angle'; default: number }
  | { type: 'vector'; min: ReadonlyVec3; max: ReadonlyVec3; default: ReadonlyVec3 }
  | { type: 'choice'; choices: readonly string[]; default: string }
  /** A list of any of the choices. */
  | { type: 'set'; choices: readonly string[]; default: readonly string[] }
  | { type: 'group'; properties: Properties }
  /** An object whose `type` member says which properties it has. */
  | { type: 'variant'; variants: Readonly<Record<string, Properties>>; default: string }
  /** One of the choices, or an object with these properties. */
  | { type: 'preset'; choices: readonly string[]; default: string; properties: Properties }
);

export type PropertyOf<Type extends Property['type']> = Extract<Property, { type: Type }>;

export interface PlacementKind {
  label: string;
  help: string;
  properties: Properties;
}

/** An angle may be this large either way. */
export const MAX_DEGREES = 3600;

export function radiansOf(degrees: number): number {
  return (degrees / 360) * TURN;
}

function number(min: number, max: number, initial: number, help: string): PropertyOf<'number'> {
  return { type: 'number', min, max, default: initial, help };
}

function vector(min: number, max: number, initial: ReadonlyVec3, help: string): Property {
  const bounds = { min: vec3(min, min, min), max: vec3(max, max, max) };
  return { type: 'vector', ...bounds, default: initial, help };
}

/** The first is the default. */
function choice(choices: readonly string[], help: string): Property {
  return { type: 'choice', choices, default: choices[0] ?? '', help };
}

function place(help: string, height = 0, lowest = 0): Property {
  const { maxReach } = ARENA_LIMITS;
  const bounds = { min: vec3(-maxReach, lowest, -maxReach), max: vec3(maxReach, 30, maxReach) };
  return { type: 'vector', ...bounds, default: vec3(0, height, 0), isRequired: true, help };
}

const position = place('Where it stands, in metres from the middle of the grid.');
const yaw: Property = { type: 'angle', default: 0, help: 'Its turn to the left from north (-z).' };
const glow = choice(['amber', 'teal', 'violet'], 'The colour of its light.');
const mode = choice(
  ['combine', 'combineReplace', 'replace', 'replaceCombine', 'disabled'],
  'How it joins the fields of higher priority.',
);

function damping(help: string): Property {
  const rate = number(0, 100, 2, 'Per second.');
  return { type: 'group', properties: { mode, rate }, isOptional: true, help };
}

const FIELD_EFFECT: Properties = {
  gravity: {
    type: 'variant',
    help: 'A pull in one direction, or towards a point.',
    isOptional: true,
    default: 'directional',
    variants: {
      directional: { mode, acceleration: vector(-200, 200, vec3(0, 10, 0), 'In m/s².') },
      point: {
        mode,
        offset: vector(-64, 64, vec3(), 'From the centre of the field to the point, in metres.'),
        strength: number(-200, 200, 20, 'In m/s². Below 0 it pushes away.'),
        falloffDistance: {
          ...number(0.1, 128, 3, 'Past this many metres it weakens.'),
          isOptional: true,
        },
      },
    },
  },
  linearDamping: damping('Slows movement.'),
  angularDamping: damping('Slows spin.'),
  wind: {
    type: 'group',
    help: "Drags bodies towards the air's velocity.",
    isOptional: true,
    properties: {
      velocity: vector(-60, 60, vec3(0, 0, -8), 'In m/s.'),
      rate: number(0, 30, 2, 'Per second.'),
    },
  },
};

const FIELD: Properties = {
  position: place('The centre of its volume, in metres from the middle of the grid.', 1.5, -30),
  yaw,
  effect: {
    type: 'preset',
    help: 'What it does: a preset that follows the tuning, or forces of its own.',
    choices: ['updraft', 'pool', 'well'],
    default: 'updraft',
    properties: FIELD_EFFECT,
  },
  volume: {
    type: 'variant',
    help: 'Where it acts.',
    default: 'box',
    variants: {
      box: { halfSize: vector(0.1, 64, vec3(1.5, 1.5, 1.5), 'Half of each side, in metres.') },
      sphere: { radius: number(0.1, 128, 2.5, 'In metres.') },
    },
  },
  priority: { ...number(-100, 100, 0, 'The highest goes first.'), isWhole: true },
  layers: { type: 'set', choices: ALL_LAYERS, default: ALL_LAYERS, help: 'What it acts on.' },
};

export const PLACEMENT_KINDS: Record<Placement['kind'], PlacementKind> = {
  spawn: { label: 'Spawn', help: 'Where a golem starts.', properties: { position, yaw } },
  botSpawn: { label: 'Bot spawn', help: 'Where bots form.', properties: { position } },
  board: { label: 'Board', help: 'The centre of the 16 x 16 m board.', properties: { position } },
  sphere: {
    label: 'Sphere',
    help: 'The great sphere.',
    properties: { position: place('Its centre, in metres from the middle of the grid.', 5.2) },
  },
  figure: {
    label: 'Figure',
    help: "A chess piece that stands here every round, besides the board's.",
    properties: {
      position,
      piece: choice(PIECE_KINDS, 'It decides the bot that is summoned.'),
      side: choice(['white', 'black'], 'Its colour.'),
      coin: choice(FIGURE_COINS, 'The upgrade inside it.'),
    },
  },
  prop: {
    label: 'Prop',
    help: 'A loose thing or a rock. Raise it to stack it.',
    properties: {
      position,
      yaw,
      prop: choice(PROP_KINDS, 'What it is.'),
    },
  },
  lamp: { label: 'Lamp', help: 'A light on a post.', properties: { position, glow } },
  tree: { label: 'Tree', help: 'A tree with a solid trunk.', properties: { position } },
  flag: { label: 'Flag', help: 'A cloth flag on a pole.', properties: { position, yaw } },
  field: { label: 'Field', help: 'A volume with forces of its own.', properties: FIELD },
  wreckingBall: {
    label: 'Wrecking ball',
    help: 'A heavy ball on a chain, under a gantry.',
    properties: { position, yaw },
  },
  gate: { label: 'Gate', help: 'A leaf on a sprung hinge.', properties: { position, yaw } },
  ram: {
    label: 'Ram',
    help: 'A block that slides forward on a rail.',
    properties: { position, yaw, travel: number(0.5, 30, 6, 'How many metres it can slide.') },
  },
  bumper: { label: 'Bumper', help: 'A disc on a spring.', properties: { position, yaw } },
  hangingLamp: {
    label: 'Hanging lamp',
    help: 'A lantern that can be shot off its hook.',
    properties: { position, yaw, glow },
  },
};

/** A fresh value, which shares nothing with the table. */
export function defaultValue(property: Property): unknown {
  switch (property.type) {
    case 'vector':
      return { ...property.default };
    case 'set':
      return [...property.default];
    case 'group':
      return defaultValues(property.properties);
    case 'variant':
      return { type: property.default, ...defaultValues(property.variants[property.default]) };
    default:
      return property.default;
  }
}

export function defaultValues(properties: Properties = {}): Record<string, unknown> {
  const present = Object.entries(properties).filter(([, { isOptional }]) => !isOptional);
  return Object.fromEntries(present.map(([name, property]) => [name, defaultValue(property)]));
}
