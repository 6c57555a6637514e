import type { FieldEffect, FieldPlacement, FieldPreset } from '../../arena/fields';
import type { Vec3 } from '../../math/vec3';
import type { EntityId } from '../state';

/**
 * `absent`: its round has not come. `resting`: it waits, and acts on nothing. `acting`: its effect
 * holds. `warning`: a well still gathers, and announces that it is about to be `flinging`.
 */
export type FieldPhase = 'absent' | 'resting' | 'acting' | 'warning' | 'flinging';

export interface Field extends Omit<FieldPlacement, 'kind' | 'effect'> {
  preset: FieldPreset | null;
  /** What it does now, or while it rests, what it will do next. */
  effect: FieldEffect;
  phase: FieldPhase;
  /** How much of the phase has passed, from 0 to 1. Null if the phase does not end. */
  progress: number | null;
  /** The bodies that it acts on, lowest id first. */
  inside: EntityId[];
}

/** `field` is an index into the state's fields. A body also leaves when it or the field ends. */
export type FieldEvent =
  | { type: 'fieldEntered'; field: number; id: EntityId; position: Vec3 }
  | { type: 'fieldLeft'; field: number; id: EntityId }
  | { type: 'wellWarned' | 'wellFlung'; position: Vec3 };
