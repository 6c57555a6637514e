// Controls as plain data, so that a screen can be described by a layer that knows what they change.

interface Described {
  /** Unique on its screen. */
  name: string;
  label: string;
  /** One line on what it does. */
  help?: string;
}

export interface ChoiceControl extends Described {
  kind: 'choice';
  options: readonly { label: string; isChosen: boolean; choose: () => void }[];
}

export interface SliderControl extends Described {
  kind: 'slider';
  value: number;
  min: number;
  max: number;
  step: number;
  /** The value in words, with its unit. */
  readout: string;
  /** The readout is a field, for a range too wide to drag exactly. */
  isTypable?: boolean;
  onChange: (value: number) => void;
}

export interface ToggleControl extends Described {
  kind: 'toggle';
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

/** The keys and buttons of one action. */
export interface BindingControl extends Described {
  kind: 'binding';
  slots: readonly {
    label: string;
    control: string;
    /** Says what else the control does. */
    conflict: string | null;
    isWaiting: boolean;
    onPress: () => void;
  }[];
  warning: string;
  /** The first of a list names the columns. */
  hasHeadings: boolean;
}

interface PixelSize {
  width: number;
  height: number;
}

export interface SizeControl extends Described {
  kind: 'size';
  value: PixelSize;
  min: number;
  max: PixelSize;
  onChange: (size: PixelSize) => void;
}

export interface TextControl extends Described {
  kind: 'text';
  value: string;
  /** What leaving it empty means. */
  placeholder: string;
  isSecret: boolean;
  /** Why a text cannot be used, or null. Only a text that can reaches `onChange`. */
  problemWith: (text: string) => string | null;
  onChange: (text: string) => void;
}

interface ButtonControl extends Described {
  kind: 'button';
  caption: string;
  onPress: () => void;
}

/** Tells something, and changes nothing. */
interface FactControl extends Described {
  kind: 'fact';
  text: string;
}

export type Control =
  | FactControl
  | ChoiceControl
  | SliderControl
  | ToggleControl
  | SizeControl
  | TextControl
  | ButtonControl
  | BindingControl;

/** The options of a choice among values. None is chosen if `current` is not among them. */
export function optionsOf<T>(
  labelled: readonly (readonly [value: T, label: string])[],
  current: T | null,
  onChange: (value: T) => void,
): ChoiceControl['options'] {
  return labelled.map(([value, label]) => ({
    label,
    isChosen: value === current,
    choose: () => onChange(value),
  }));
}
