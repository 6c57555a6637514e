// Text that follows points in the world. It is DOM, so it is sharp and any letter will do.

import { render } from 'preact';
import type { Renderer } from '../../render/view';
import './layers.css';
import { cssColor } from '../../ui/css-color';
import type { Label } from './sketch';

/** Returns the function that replaces the labels. Call it after the frame is drawn. */
export function createLabels(canvas: HTMLElement, renderer: Renderer) {
  const sheet = Object.assign(document.createElement('div'), { className: 'debug-labels' });
  canvas.after(sheet);

  function place({ text, position, color }: Label) {
    const { x, y, isBehind } = renderer.project(position);
    if (isBehind || Math.abs(x) > 1 || Math.abs(y) > 1) return null;
    const style = { left: `${50 + x * 50}%`, top: `${50 - y * 50}%`, color: cssColor(color) };
    return <span style={style}>{text}</span>;
  }

  return (labels: readonly Label[]) => render(labels.map(place), sheet);
}
