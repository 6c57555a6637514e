import { Binding } from '../binding';
import type { DebugTab } from '../host';
import { Legend } from '../widgets';
import { sightOf } from './layer';
import type { Sketch } from './sketch';
import { LAYERS } from './table';

export const LAYERS_TAB: DebugTab = {
  title: 'Layers',
  create(host) {
    const rows = Object.entries(LAYERS).map(([label, layer]) => ({ label, layer, isOn: false }));

    function Panel() {
      return rows.map((row) => (
        <>
          <Binding
            value={row.isOn}
            params={{ label: row.label }}
            onChange={(isOn) => void (row.isOn = isOn)}
          />
          {row.isOn && <Legend colors={row.layer.legend} />}
        </>
      ));
    }

    function draw(sketch: Sketch, blend: number): void {
      const shown = rows.filter(({ isOn }) => isOn);
      if (shown.length === 0) return;
      const sight = sightOf(host.game(), blend, host.renderer.lastShot().eye);
      for (const { layer } of shown) layer.draw(sketch, sight);
    }

    return { Panel, draw };
  },
};
