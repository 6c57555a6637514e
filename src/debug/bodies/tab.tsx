import { useState } from 'preact/hooks';
import { EDIT_LIMITS, type Spawnable } from '../../game/edits/edits';
import { listBody } from '../../physics/listings';
import { Binding } from '../binding';
import { COLORS } from '../colors';
import type { DebugHost, DebugTab } from '../host';
import { asDrawn } from '../layers/layer';
import type { Sketch } from '../layers/sketch';
import { Buttons, Folder } from '../widgets';
import './bodies.css';
import { Inspector } from './inspector';
import { Matrix, SpawnPicker } from './pickers';
import { type Pointing, listenToPointer } from './pointer';

const ROUND = { label: 'Round', min: 1, max: EDIT_LIMITS.round, step: 1 };
const OUTLINE = { color: COLORS.white, width: 3 };

function RunControls({ host }: { host: DebugHost }) {
  const [round, setRound] = useState(4);
  return (
    <Folder title="Run">
      <Binding
        value={host.game().state.isInvulnerable}
        params={{ label: 'Invulnerable' }}
        onChange={(isOn) => host.edit({ type: 'invulnerable', isOn })}
      />
      <Binding value={round} params={ROUND} onChange={setRound} />
      <Buttons>
        <button onClick={() => host.edit({ type: 'jumpToRound', round })}>
          Jump to that round
        </button>
      </Buttons>
    </Folder>
  );
}

export const BODIES_TAB: DebugTab = {
  title: 'Bodies',
  create(host) {
    const pointing: Pointing = { selectedId: null, spawning: null };

    function selectedBody() {
      const { selectedId } = pointing;
      return selectedId === null ? null : listBody(host.game().physics, selectedId);
    }

    function chooseSpawn(thing: Spawnable | null): void {
      pointing.spawning = thing;
      host.canvas.style.cursor = thing ? 'copy' : '';
    }

    listenToPointer(host, pointing);
    host.listen({
      onFrame() {
        if (pointing.spawning && !host.isTabShown()) chooseSpawn(null);
      },
      onClose: () => chooseSpawn(null),
    });

    function Panel() {
      return (
        <>
          <Inspector host={host} body={selectedBody()} />
          <Folder title="Spawn">
            <SpawnPicker chosen={pointing.spawning} onChoose={chooseSpawn} />
          </Folder>
          <RunControls host={host} />
          <Folder title="What collides">
            <Matrix
              collisions={host.game().tuning.collisions}
              onChange={(a, b, collides) => host.edit({ type: 'collide', a, b, collides })}
            />
          </Folder>
        </>
      );
    }

    function draw(sketch: Sketch, blend: number): void {
      const body = host.isTabShown() && selectedBody();
      if (body) sketch.shape(body.shape, asDrawn(host.game(), body, blend), OUTLINE);
    }

    return { Panel, draw };
  },
};
