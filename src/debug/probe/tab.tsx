import { type ReadonlyVec3, UP, addScaled, copy, normalize, subtract } from '../../math/vec3';
import { firstBodyOnRay, listBody } from '../../physics/listings';
import type { Ray } from '../../render/view';
import { Binding, Readout, choiceOf } from '../binding';
import { spotOf } from '../bodies/pointer';
import { COLORS } from '../colors';
import type { DebugTab } from '../host';
import { asDrawn } from '../layers/layer';
import type { Sketch } from '../layers/sketch';
import { nameOf } from '../names';
import { Buttons } from '../widgets';
import { PROBE_KINDS, PROBE_REACH, type Probe, castProbe, endOf, shapeOf } from './probe';

const HOW_TO = 'Point at the world. A click leaves the probe in place, to look at from elsewhere.';
const KIND = choiceOf('Probe', PROBE_KINDS);
const START = choiceOf('From the', ['golem', 'camera']);
const RADIUS = { label: 'Half width, m', min: 0.05, max: 2, step: 0.05 };
const PATH_PEN = { color: COLORS.cyan, width: 2 };
const HIT_PEN = { color: COLORS.yellow, width: 3 };

const inText = ({ x, y, z }: ReadonlyVec3) => [x, y, z].map((it) => it.toFixed(2)).join(', ');

export const PROBE_TAB: DebugTab = {
  title: 'Probe',
  create(host) {
    const chosen = { kind: 'ray' as Probe['kind'], radius: 0.45, start: 'golem' };
    let spot: { x: number; y: number } | null = null;
    let placed: (Ray & Pick<Probe, 'isFromGolem'>) | null = null;

    function pointed(): typeof placed {
      if (!spot) return null;
      const { state, physics } = host.game();
      const sight = host.renderer.rayThrough(spot);
      const [golem] = state.players;
      if (chosen.start === 'camera' || !golem) return { ...sight, isFromGolem: false };
      const point =
        firstBodyOnRay(physics, sight.origin, sight.direction)?.point ??
        addScaled(sight.origin, sight.direction, PROBE_REACH);
      const origin = copy(golem.motion.position);
      return { origin, direction: normalize(subtract(point, origin)), isFromGolem: true };
    }

    function currentProbe(): Probe | null {
      const ray = placed ?? (host.isTabShown() ? pointed() : null);
      return ray && { ...ray, ...chosen };
    }

    function follow(event: PointerEvent): void {
      if (!host.isTabShown() || !host.isCursorFree()) return;
      spot = spotOf(host.canvas, event);
      if (event.type === 'pointerdown' && event.button === 0) placed = pointed();
      host.redraw();
    }

    host.canvas.addEventListener('pointermove', follow);
    host.canvas.addEventListener('pointerdown', follow);

    function Panel() {
      const probe = currentProbe();
      const hit = probe && castProbe(host.game(), probe);
      const body = hit && `${nameOf(host.game(), hit.id)} #${hit.id}`;
      return (
        <>
          <p class="debug-how-to">{HOW_TO}</p>
          <Binding value={chosen.kind} params={KIND} onChange={(it) => void (chosen.kind = it)} />
          <Binding
            value={chosen.radius}
            params={RADIUS}
            disabled={chosen.kind === 'ray'}
            onChange={(it) => void (chosen.radius = it)}
          />
          <Binding
            value={chosen.start}
            params={START}
            disabled={placed !== null}
            onChange={(it) => void (chosen.start = it)}
          />
          <Readout label="Hits" text={body ?? 'nothing'} />
          <Readout label="Distance, m" text={hit?.distance.toFixed(2) ?? ''} />
          <Readout label="Point" text={hit ? inText(hit.point) : ''} />
          <Readout label="Normal" text={hit ? inText(hit.normal) : ''} />
          <Buttons>
            <button disabled={!placed} onClick={() => (placed = null)}>
              Pick the probe up
            </button>
          </Buttons>
        </>
      );
    }

    function draw(sketch: Sketch, blend: number): void {
      const probe = currentProbe();
      if (!probe) return;
      const game = host.game();
      const hit = castProbe(game, probe);
      const [shape, position] = [shapeOf(probe), endOf(probe, hit)];
      sketch.line(probe.origin, position, PATH_PEN);
      if (shape) sketch.shape(shape, { position }, PATH_PEN);
      if (!hit) return;
      const body = game.entities.has(hit.id) && listBody(game.physics, hit.id);
      if (body) sketch.shape(body.shape, asDrawn(game, body, blend), { color: COLORS.white });
      sketch.star(hit.point, 0.12, HIT_PEN);
      sketch.arrow(hit.point, hit.normal, HIT_PEN);
      const text = `${nameOf(game, hit.id)} · ${hit.distance.toFixed(2)} m`;
      sketch.label(text, addScaled(hit.point, UP, 1.1), HIT_PEN.color);
    }

    return { Panel, draw, ownsPointer: true };
  },
};
