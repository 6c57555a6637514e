import type { Spawnable } from '../../game/edits/edits';
import type { EntityId } from '../../game/view/world-view';
import { UP, addScaled, length } from '../../math/vec3';
import { hasBody } from '../../physics/bodies';
import { listBody } from '../../physics/listings';
import { COLORS } from '../colors';
import type { DebugTab } from '../host';
import { asDrawn } from '../layers/layer';
import type { Sketch } from '../layers/sketch';
import { nameOf } from '../names';
import { Folder } from '../widgets';
import './bodies.css';
import { Inspector } from './inspector';
import { Matrix, SpawnPicker } from './pickers';
import { type Pointing, listenToPointer } from './pointer';
import { RunControls } from './run-controls';

const OUTLINE = { color: COLORS.white, width: 3 };
const PINNED = { color: COLORS.lime, width: 2 };
const HOW_TO =
  'Click a body to see it, and pin it to keep it here. Drag it, push it away with the wheel, and let go to throw.';

export const BODIES_TAB: DebugTab = {
  title: 'Bodies',
  create(host) {
    const pointing: Pointing = { selectedId: null, spawning: null };

    const pinnedIds = new Set<EntityId>();

    function togglePin(id: EntityId): void {
      if (!pinnedIds.delete(id)) pinnedIds.add(id);
    }

    /** None once it is pinned, or gone. */
    function selectedIds(): EntityId[] {
      const { selectedId: id } = pointing;
      return id === null || pinnedIds.has(id) || !hasBody(host.game().physics, id) ? [] : [id];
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
          {!host.canEdit() && (
            <p class="debug-note">The range takes no edits. Go back to the run for those.</p>
          )}
          {!selectedIds().some((id) => host.game().entities.has(id)) && (
            <Folder title="Selected body">
              <p class="debug-how-to">{HOW_TO}</p>
            </Folder>
          )}
          {[...selectedIds(), ...pinnedIds].map((id) => (
            <Inspector
              key={id}
              host={host}
              id={id}
              isPinned={pinnedIds.has(id)}
              onPin={() => togglePin(id)}
            />
          ))}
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
      const game = host.game();
      for (const id of [...pinnedIds, ...(host.isTabShown() ? selectedIds() : [])]) {
        const body = listBody(game.physics, id);
        if (!body) continue;
        const drawn = asDrawn(game, body, blend);
        sketch.shape(body.shape, drawn, pinnedIds.has(id) ? PINNED : OUTLINE);
        if (!pinnedIds.has(id)) continue;
        const text = `${nameOf(game, id)} #${id}\n${length(body.velocity).toFixed(1)} m/s`;
        sketch.label(text, addScaled(drawn.position, UP, 0.8), PINNED.color);
      }
    }

    return { Panel, draw };
  },
};
