// The values of a selected or pinned body, to read and to change.

import type { Entity } from '../../game/core/state';
import type { BodyValues } from '../../game/edits/body-edits';
import { EDIT_LIMITS } from '../../game/edits/edits';
import type { EntityId } from '../../game/view/world-view';
import { length } from '../../math/vec3';
import { massOf } from '../../physics/bodies';
import { type BodyListing, listBody } from '../../physics/listings';
import { Binding, Readout } from '../binding';
import type { DebugHost } from '../host';
import { describeSlab } from '../layers/boss';
import { describeGrip, describeOrbit } from '../layers/golems';
import { nameOf } from '../names';
import { Buttons, Folder } from '../widgets';

function axesWithin(limit: number) {
  const axis = { min: -limit, max: limit, format: (value: number) => value.toFixed(2) };
  return { x: axis, y: axis, z: axis };
}

function healthOf(entity: Entity | undefined): number {
  if (entity?.kind === 'sphere') return entity.core;
  return entity && 'hp' in entity ? entity.hp : 0;
}

function Values({ host, body }: { host: DebugHost; body: BodyListing }) {
  const { id, activity } = body;
  const entity = host.game().entities.get(id);
  const canMove = entity !== undefined && activity !== 'fixed';
  const motion = activity === 'awake' ? `${length(body.velocity).toFixed(1)} m/s` : activity;
  const write = (changes: BodyValues) => host.edit({ type: 'setBody', id, ...changes });

  return (
    <>
      <Readout label="Is" text={`${body.group}, ${body.shape.type}, ${motion}`} />
      <Binding
        isLive
        disabled={!canMove && entity?.kind !== 'figure'}
        value={entity?.kind === 'figure' ? entity.position : body.position}
        params={{ label: 'Position', ...axesWithin(EDIT_LIMITS.reach) }}
        onChange={(position) => write({ position })}
      />
      <div class="debug-rows" hidden={!canMove}>
        <Binding
          isLive
          value={body.velocity}
          params={{ label: 'Velocity', ...axesWithin(EDIT_LIMITS.speed) }}
          onChange={(velocity) => write({ velocity })}
        />
        <Binding
          isLive
          value={body.spin}
          params={{ label: 'Spin', ...axesWithin(EDIT_LIMITS.spin) }}
          onChange={(spin) => write({ spin })}
        />
        <Binding
          isLive
          value={massOf(host.game().physics, id)}
          params={{ label: 'Mass, kg', min: EDIT_LIMITS.minMass }}
          onChange={(mass) => write({ mass: Math.min(mass, EDIT_LIMITS.maxMass) })}
        />
      </div>
      <Binding
        isLive
        hidden={healthOf(entity) === 0}
        value={healthOf(entity)}
        params={{ label: 'HP', min: 1, step: 1 }}
        onChange={(hp) => write({ hp: Math.min(hp, EDIT_LIMITS.hp) })}
      />
      {entity?.kind === 'slab' && <Readout label="Slab" text={describeSlab(entity)} />}
      {entity?.kind === 'player' && (
        <>
          <Readout label="Holds" text={describeGrip(host.game(), entity)} />
          <Readout label="Orbit" text={describeOrbit(entity)} />
          <Readout label="Gambits" text={entity.gambits.join(', ') || 'none'} />
        </>
      )}
    </>
  );
}

interface InspectorProps {
  host: DebugHost;
  id: EntityId;
  isPinned: boolean;
  onPin: () => void;
}

export function Inspector({ host, id, isPinned, onPin }: InspectorProps) {
  const game = host.game();
  const body = listBody(game.physics, id);
  const entity = game.entities.get(id);
  const title = body ? `${nameOf(game, id)} #${id}` : `#${id} is gone`;
  return (
    <Folder title={isPinned ? `${title} · pinned` : title}>
      {body && <Values host={host} body={body} />}
      <Buttons>
        <button onClick={onPin}>{isPinned ? 'Unpin' : 'Pin'}</button>
        {entity && entity.kind !== 'player' && entity.kind !== 'sphere' && (
          <button onClick={() => host.edit({ type: 'remove', id })}>Remove</button>
        )}
      </Buttons>
    </Folder>
  );
}
