// Tweakpane's controls as Preact components.

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type BindingParams, Pane } from 'tweakpane';

type Value = number | boolean | string | object;

interface BindingProps<T> {
  value: T;
  /** Read once. */
  params: BindingParams;
  /** A person's change. `isLast` ends a drag, and may return the value that was taken instead. */
  onChange?: (value: T, isLast: boolean) => T | void;
  /** The value changes by itself, so it is held still while the control has the focus. */
  isLive?: boolean;
  ariaLabel?: string;
  class?: string;
  hidden?: boolean;
  disabled?: boolean;
}

/** A pane that is not on the page until a `PaneView` shows it. */
export function createPane(): Pane {
  return new Pane({ container: document.createElement('div') });
}

export function PaneView({ pane, ...rest }: { pane: Pane; class?: string; hidden?: boolean }) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.replaceChildren(pane.element), [pane]);
  return <div ref={holder} {...rest} />;
}

/** Tweakpane writes into a vector that it is given, so it gets and gives copies. */
function createControl<T extends Value>(props: () => BindingProps<T>) {
  const { value, params, ariaLabel } = props();
  const model: { value: Value } = { value: structuredClone(value) };
  const pane = createPane();
  const binding = pane.addBinding(model, 'value', params);
  if (ariaLabel) pane.element.querySelector('input, select')?.setAttribute('aria-label', ariaLabel);
  /** Tweakpane reports a refresh as a change too. */
  let isShowing = false;

  function show(shown: T): void {
    if (model.value === shown) return;
    model.value = structuredClone(shown);
    isShowing = true;
    binding.refresh();
    isShowing = false;
  }

  binding.on('change', ({ value: changed, last }) => {
    if (isShowing) return;
    const taken = props().onChange?.(structuredClone(changed) as T, last);
    if (last && taken !== undefined) show(taken);
  });
  return { pane, binding, show };
}

/** One labelled value: a slider, a checkbox, a vector, or text to read. */
export function Binding<T extends Value>(props: BindingProps<T>) {
  const latest = useRef(props);
  latest.current = props;
  const [{ pane, binding, show }] = useState(() => createControl(() => latest.current));

  useLayoutEffect(() => () => pane.dispose(), []);
  useLayoutEffect(() => {
    binding.disabled = props.disabled ?? false;
    if (!props.isLive || !pane.element.contains(document.activeElement)) show(props.value);
  });
  return <PaneView pane={pane} class={props.class} hidden={props.hidden} />;
}

export function Readout({ label, text }: { label: string; text: string }) {
  return <Binding value={text} params={{ label, readonly: true, interval: 0 }} />;
}

/** The `params` of a list to choose from. */
export function choiceOf(label: string, names: readonly string[]) {
  return { label, options: Object.fromEntries(names.map((name) => [name, name])) };
}
