import { hashGame } from '../../game/core/hash';
import { countBodies, listTouches } from '../../physics/listings';
import { PaneView, Readout, createPane } from '../binding';
import type { DebugHost, DebugTab } from '../host';
import { Folder } from '../widgets';
import { addTimeGraph } from './graph';
import './stats.css';

function readCounts(host: DebugHost) {
  const game = host.game();
  const { fixed, awake, asleep } = countBodies(game.physics);
  return {
    Bodies: `${fixed + awake + asleep}, ${fixed} fixed`,
    Moving: `${awake} awake, ${asleep} asleep`,
    Contacts: String(listTouches(game.physics).length),
    Shards: `${game.state.shards.length} of ${game.tuning.shards.budget}`,
    'Draw calls': String(host.renderer.drawCalls()),
    Tick: String(game.state.tick),
    Hash: hashGame(game),
  };
}

export const STATS_TAB: DebugTab = {
  title: 'Stats',
  create(host) {
    const times = createPane();
    const plotTick = addTimeGraph(times, 'Tick');
    const plotPhysics = addTimeGraph(times, 'Physics');
    const plotFrame = addTimeGraph(times, 'Frame');
    const plotDrawing = addTimeGraph(times, 'Drawing');

    let physicsMs = 0;
    function timeStep(step: () => void): void {
      const start = performance.now();
      step();
      physicsMs = performance.now() - start;
    }

    host.listen({
      onNewGame() {
        host.game().physics.aroundStep = timeStep;
      },
      onClose() {
        host.game().physics.aroundStep = undefined;
      },
      onTick(_events, tickMs) {
        if (!host.isTabShown()) return;
        plotTick(tickMs);
        plotPhysics(physicsMs);
      },
      onFrame({ frameMs, drawMs }) {
        if (!host.isTabShown()) return;
        if (frameMs > 0) plotFrame(frameMs);
        plotDrawing(drawMs);
      },
    });

    function Panel() {
      return (
        <>
          <Folder title="Times">
            <PaneView pane={times} />
          </Folder>
          <Folder title="Counts">
            {Object.entries(readCounts(host)).map(([label, text]) => (
              <Readout label={label} text={text} />
            ))}
          </Folder>
        </>
      );
    }

    return { Panel };
  },
};
