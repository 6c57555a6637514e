import type { DebugTab } from '../host';
import { addLegend } from '../legend';
import { createLabels } from './labels';
import { type Layer, sightOf } from './layer';
import './layers.css';
import { Sketch } from './sketch';
import { LAYERS } from './table';

export const LAYERS_TAB: DebugTab = {
  title: 'Layers',
  build(page, host) {
    const shown = new Set<Layer>();
    const showLabels = createLabels(host.canvas, host.renderer);
    let sketch = new Sketch();

    for (const [label, layer] of Object.entries(LAYERS)) {
      const toggle = page.addBinding({ isOn: false }, 'isOn', { label });
      const legend = addLegend(page, layer.legend);
      legend.hidden = true;
      toggle.on('change', ({ value: isOn }) => {
        if (isOn) shown.add(layer);
        else shown.delete(layer);
        legend.hidden = !isOn;
        host.redraw();
      });
    }

    host.listen({
      adjustView(view) {
        sketch = new Sketch();
        if (shown.size === 0) return view;
        const sight = sightOf(host.game(), view.blend, host.renderer.lastShot().eye);
        for (const layer of Object.values(LAYERS)) {
          if (shown.has(layer)) layer.draw(sketch, sight);
        }
        return { ...view, lines: [...sketch.lines, ...(view.lines ?? [])] };
      },
      onFrame: () => showLabels(sketch.labels),
      onClose: () => showLabels([]),
    });
  },
};
