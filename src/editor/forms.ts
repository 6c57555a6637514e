// The controls for a thing's properties, derived from the table that the file format uses.

import type { Placement } from '../arena/arena';
import {
  PLACEMENT_KINDS,
  type Properties,
  type Property,
  defaultValue,
  defaultValues,
  radiansOf,
} from '../arena/file/properties';
import type { Vec3 } from '../math/vec3';
import { type Control, type SliderControl, optionsOf } from '../ui/controls/control';
import { inWords } from './catalog';
import type { Workbench } from './workbench';

type Values = Record<string, unknown>;

/** One property's place in a form. `set` is told the slider, if any, that made the change. */
interface Field {
  name: string;
  label: string;
  help?: string;
  set: (value: unknown, gesture?: string) => void;
}

interface Range {
  min: number;
  max: number;
  step?: number;
}

const LABELS: Record<string, string> = { yaw: 'Turn', position: 'Height', halfSize: 'Reach' };
const CUSTOM = 'custom';
const MAX_BRUSH_SIZE = 9;

export function slider(
  { set, ...field }: Field,
  value: number,
  range: Range,
  unit = '',
): SliderControl {
  const { min, max, step = 0.1 } = range;
  const readout = `${Number(value.toFixed(2))}${unit}`;
  const onChange = (next: number) => set(next, field.name);
  return { kind: 'slider', ...field, value, min, max, step, readout, isTypable: true, onChange };
}

export function choice(
  { set, ...field }: Field,
  choices: readonly string[],
  value: unknown,
): Control {
  const labelled = choices.map((option): [unknown, string] => [option, inWords(option)]);
  return { kind: 'choice', ...field, options: optionsOf(labelled, value, (next) => set(next)) };
}

export function toggle(
  name: string,
  label: string,
  isOn: boolean,
  onChange: (isOn: boolean) => void,
) {
  return { kind: 'toggle', name, label, isOn, onChange } as const;
}

function controlsFor(property: Property, value: unknown, field: Field): Control[] {
  const { name, label, set } = field;
  switch (property.type) {
    case 'number':
      return [slider(field, value as number, { ...property, step: property.isWhole ? 1 : 0.1 })];
    case 'angle': {
      const inDegrees: Field = { ...field, set: (next) => set(radiansOf(next as number), name) };
      const degrees = Math.round((value as number) / radiansOf(1));
      return [slider(inDegrees, degrees, { min: -180, max: 180, step: 5 }, '°')];
    }
    case 'vector': {
      const vector = value as Vec3;
      // Across the floor, a thing is moved by dragging it.
      const axes = name === 'position' ? (['y'] as const) : (['x', 'y', 'z'] as const);
      return axes.map((axis) => {
        const part: Field = {
          ...field,
          name: `${name}.${axis}`,
          label: axes.length > 1 ? `${label} ${axis}` : label,
          set: (next, gesture) => set({ ...vector, [axis]: next }, gesture),
        };
        return slider(part, vector[axis], { min: property.min[axis], max: property.max[axis] });
      });
    }
    case 'choice':
      return [choice(field, property.choices, value)];
    case 'set': {
      const chosen = value as string[];
      return property.choices.map((item) =>
        toggle(`${name}.${item}`, inWords(item), chosen.includes(item), (isOn) =>
          set(property.choices.filter((other) => (other === item ? isOn : chosen.includes(other)))),
        ),
      );
    }
    case 'group':
      return groupControls(property.properties, value as Values, set, `${name}.`);
    case 'variant': {
      const { variants } = property;
      const { type } = value as { type: string };
      const become = (next: unknown) =>
        set({ type: next, ...defaultValues(variants[next as string]) });
      return [
        choice({ ...field, name: `${name}.type`, set: become }, Object.keys(variants), type),
        ...groupControls(variants[type] ?? {}, value as Values, set, `${name}.`),
      ];
    }
    case 'preset': {
      const isCustom = typeof value !== 'string';
      const become = (next: unknown) => set(next === CUSTOM ? {} : next);
      const choices = [...property.choices, CUSTOM];
      return [
        choice({ ...field, set: become }, choices, isCustom ? CUSTOM : value),
        ...(isCustom ? groupControls(property.properties, value as Values, set, `${name}.`) : []),
      ];
    }
  }
}

function groupControls(properties: Properties, values: Values, setAll: Field['set'], prefix = '') {
  return Object.entries(properties).flatMap(([key, property]): Control[] => {
    const { [key]: value, ...others } = values;
    const field: Field = {
      name: prefix + key,
      label: LABELS[key] ?? inWords(key),
      help: property.help,
      set: (next, gesture) => setAll({ ...values, [key]: next }, gesture),
    };
    if (!property.isOptional) return controlsFor(property, value, field);
    const presence = toggle(`${field.name}?`, field.label, value !== undefined, (isOn) =>
      isOn ? field.set(defaultValue(property)) : setAll(others),
    );
    return [presence, ...(value === undefined ? [] : controlsFor(property, value, field))];
  });
}

const CAN_BE_RAISED: readonly Placement['kind'][] = ['prop', 'field', 'sphere'];

export function controlsOf(
  thing: Placement,
  onChange: (thing: Placement, gesture?: string) => void,
): Control[] {
  const set: Field['set'] = (next, gesture) => onChange(next as Placement, gesture);
  return groupControls(PLACEMENT_KINDS[thing.kind].properties, { ...thing }, set).filter(
    ({ name }) => name !== 'position.y' || CAN_BE_RAISED.includes(thing.kind) || thing.position.y,
  );
}

export function brushControl(bench: Workbench): Control {
  const set = (size: unknown) => (bench.brushSize = size as number);
  const range = { min: 1, max: MAX_BRUSH_SIZE, step: 1 };
  return slider({ name: 'brush', label: 'Size', set }, bench.brushSize, range);
}
