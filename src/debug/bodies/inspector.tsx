// The values of the selected body, to read and to change.

import type { Entity } from '../../game/core/state';
import type { BodyValues } from '../../game/edits/body-edits';
import { EDIT_LIMITS } from '../../game/edits/edits';
import { length } from '../../math/vec3';
import { massOf } from '../../physics/bodies';
import type { BodyListing } from '../../physics/listings';
import { Binding, Readout } from '../binding';
import type { DebugHost } from '../host';
import { nameOf } from '../names';
import { Buttons, Folder } from '../widgets';

const HOW_TO = 'Click a body to see it. Drag it, push it away with the wheel, and let go to throw.';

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
      {entity && entity.kind !== 'player' && entity.kind !== 'sphere' && (
        <Buttons>
          <button onClick={() => host.edit({ type: 'remove', id })}>Remove</button>
        </Buttons>
      )}
    </>
  );
}

export function Inspector({ host, body }: { host: DebugHost; body: BodyListing | null }) {
  const game = host.game();
  return (
    <Folder title={body ? `${nameOf(game, body.id)} #${body.id}` : 'Selected body'}>
      {!(body && game.entities.has(body.id)) && <p class="debug-how-to">{HOW_TO}</p>}
      {body && <Values host={host} body={body} />}
    </Folder>
  );
}
