// Text that follows points in the world. It is DOM, so it is sharp and any letter will do.

import type { Renderer } from '../../render/view';
import { cssColor } from '../colors';
import { createElement } from '../widgets';
import type { Label } from './sketch';

/** Returns the function that replaces the labels. Call it after the frame is drawn. */
export function createLabels(canvas: HTMLElement, renderer: Renderer) {
  const sheet = createElement('div', 'debug-labels');
  canvas.after(sheet);

  return (labels: readonly Label[]): void => {
    const elements = labels.flatMap(({ text, position, color }) => {
      const { x, y, isBehind } = renderer.project(position);
      if (isBehind || Math.abs(x) > 1 || Math.abs(y) > 1) return [];
      const element = createElement('span', '', text);
      element.style.left = `${50 + x * 50}%`;
      element.style.top = `${50 - y * 50}%`;
      element.style.color = cssColor(color);
      return [element];
    });
    sheet.replaceChildren(...elements);
  };
}
