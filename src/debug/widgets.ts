// What Tweakpane lacks: buttons side by side, and rows of plain DOM.

import type { BindingParams, ButtonApi, FolderApi, TabPageApi } from 'tweakpane';

export type Parent = FolderApi | TabPageApi;

/** One row of buttons, by title. */
export function addButtons<Title extends string>(
  parent: Parent,
  actions: Record<Title, () => void>,
): Record<Title, ButtonApi> {
  const row = parent.addFolder({ title: '' });
  row.element.classList.add('debug-buttons');
  const buttons = Object.entries<() => void>(actions).map(([title, action]) => [
    title,
    row.addButton({ title }).on('click', action),
  ]);
  return Object.fromEntries(buttons) as Record<Title, ButtonApi>;
}

/** An empty row, for DOM of the caller's own. */
export function addRow(parent: Parent, className: string): HTMLElement {
  const { element } = parent.addBlade({ view: 'separator' });
  const row = createElement('div', className);
  element.replaceChildren(row);
  return row;
}

export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  text = '',
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/** Sets only what differs, so that it costs the page nothing to call it for every frame. */
export function update<T extends object>(target: T, wanted: Partial<T>): void {
  const isSame = Object.entries(wanted).every(([key, value]) => target[key as keyof T] === value);
  if (!isSame) Object.assign(target, wanted);
}

/** A control that tells of a person's changes alone. Tweakpane's own tell of a refresh too. */
export function addSilentBinding<T extends number | boolean | string>(
  parent: Parent,
  initial: T,
  params: BindingParams,
  onChange: (value: T extends number ? number : T, isLast: boolean) => void,
) {
  const model: { value: unknown } = { value: initial };
  let isShowing = false;
  const binding = parent.addBinding(model, 'value', params).on('change', ({ value, last }) => {
    if (!isShowing) onChange(value as Parameters<typeof onChange>[0], last);
  });

  function show(value: Parameters<typeof onChange>[0]): void {
    if (model.value === value) return;
    model.value = value;
    isShowing = true;
    binding.refresh();
    isShowing = false;
  }
  return { binding, show };
}
