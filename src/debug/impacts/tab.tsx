import { render } from 'preact';
import { UP, addScaled } from '../../math/vec3';
import type { DebugTab } from '../host';
import { Sketch } from '../layers/sketch';
import { addLegend } from '../legend';
import { addButtons, addRow } from '../widgets';
import { Histogram, Log, OUTCOME_COLORS } from './charts';
import './impacts.css';
import { ImpactRecord, type Meeting } from './record';

const LOG_ROWS = 40;

export const IMPACTS_TAB: DebugTab = {
  title: 'Impacts',
  build(page, host) {
    const record = new ImpactRecord();
    const filter = { isHarmfulOnly: false };
    let pointedAt: Meeting | null = null;

    const speeds = page.addFolder({ title: 'Closing speeds, and the threshold' });
    const histogram = addRow(speeds, 'debug-histogram');
    addLegend(speeds, OUTCOME_COLORS);
    const latest = page.addFolder({ title: 'Log' });
    latest.addBinding(filter, 'isHarmfulOnly', { label: 'Harmful only' }).on('change', refresh);
    addButtons(latest, {
      Clear() {
        record.meetings = [];
        refresh();
      },
    });
    const log = addRow(latest, 'debug-log');

    function pointAt(meeting: Meeting | null): void {
      pointedAt = meeting;
      host.redraw();
    }

    function isLogged({ outcome }: Meeting): boolean {
      return filter.isHarmfulOnly ? outcome === 'harmful' : outcome !== 'soft';
    }

    function refresh(): void {
      const { meetings } = record;
      const threshold = host.game().tuning.impact.minSpeed;
      const logged = meetings.filter(isLogged).slice(-LOG_ROWS).reverse();
      render(<Histogram meetings={meetings} threshold={threshold} />, histogram);
      render(<Log meetings={logged} onPoint={pointAt} />, log);
    }

    host.listen({
      onTick: (events) => record.observe(host.game(), events),
      onNewGame: () => record.follow(host.game()),
      onFrame() {
        if (page.selected) refresh();
      },
      adjustView(view) {
        if (!pointedAt || !page.selected) return view;
        const sketch = new Sketch();
        const pen = { color: OUTCOME_COLORS[pointedAt.outcome], width: 3 };
        sketch.shape({ type: 'ball', radius: 0.35 }, pointedAt, pen);
        sketch.line(pointedAt.position, addScaled(pointedAt.position, UP, 3), pen);
        return { ...view, lines: [...(view.lines ?? []), ...sketch.lines] };
      },
    });
  },
};
