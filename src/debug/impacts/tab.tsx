import { UP, addScaled } from '../../math/vec3';
import { Binding } from '../binding';
import type { DebugTab } from '../host';
import type { Sketch } from '../layers/sketch';
import { Buttons, Folder, Legend } from '../widgets';
import { Histogram, Log, OUTCOME_COLORS } from './charts';
import './impacts.css';
import { ImpactRecord, type Meeting } from './record';

const LOG_ROWS = 40;

export const IMPACTS_TAB: DebugTab = {
  title: 'Impacts',
  create(host) {
    const record = new ImpactRecord();
    let isHarmfulOnly = false;
    let pointedAt: Meeting | null = null;

    host.listen({
      onTick: (events) => record.observe(host.game(), events),
      onNewGame: () => record.follow(host.game()),
    });

    function pointAt(meeting: Meeting | null): void {
      pointedAt = meeting;
      host.redraw();
    }

    function isLogged({ outcome }: Meeting): boolean {
      return isHarmfulOnly ? outcome === 'harmful' : outcome !== 'soft';
    }

    function Panel() {
      const { meetings } = record;
      return (
        <>
          <Folder title="Closing speeds, and the threshold">
            <Histogram meetings={meetings} threshold={host.game().tuning.impact.minSpeed} />
            <Legend colors={OUTCOME_COLORS} />
          </Folder>
          <Folder title="Log">
            <Binding
              value={isHarmfulOnly}
              params={{ label: 'Harmful only' }}
              onChange={(isOn) => void (isHarmfulOnly = isOn)}
            />
            <Buttons>
              <button onClick={() => (record.meetings = [])}>Clear</button>
            </Buttons>
            <div class="debug-log">
              <Log
                meetings={meetings.filter(isLogged).slice(-LOG_ROWS).reverse()}
                onPoint={pointAt}
              />
            </div>
          </Folder>
        </>
      );
    }

    function draw(sketch: Sketch): void {
      if (!pointedAt || !host.isTabShown()) return;
      const pen = { color: OUTCOME_COLORS[pointedAt.outcome], width: 3 };
      sketch.shape({ type: 'ball', radius: 0.35 }, pointedAt, pen);
      sketch.line(pointedAt.position, addScaled(pointedAt.position, UP, 3), pen);
    }

    return { Panel, draw };
  },
};
