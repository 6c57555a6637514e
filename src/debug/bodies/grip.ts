// A body in the pointer's grip. It gives edits and never touches the game itself.

import { TICK_SECONDS } from '../../game/core/command';
import type { Edit } from '../../game/edits/edits';
import type { Game } from '../../game/game';
import type { EntityId } from '../../game/view/world-view';
import { clamp } from '../../math/scalar';
import {
  type Vec3,
  ZERO,
  add,
  addScaled,
  limitLength,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { type RayHit, listBody } from '../../physics/listings';
import type { Ray } from '../../render/view';

/** A throw takes the pointer's mean velocity over this many ticks. */
const THROW_TICKS = 4;
const TOP_THROW_SPEED = 45;
const NEAREST_HOLD = 2;
const FARTHEST_HOLD = 80;

export class Grip {
  readonly id: EntityId;
  private distance: number;
  /** From the point that was taken to the body's position. */
  private readonly offset: Vec3;
  private readonly heldHeight: number;
  private targets: Vec3[] = [];

  constructor(game: Game, hit: RayHit) {
    const entity = game.entities.get(hit.id);
    const position =
      entity?.kind === 'figure' ? entity.position : listBody(game.physics, hit.id)?.position;
    this.id = hit.id;
    this.distance = hit.distance;
    this.heldHeight = hit.point.y;
    this.offset = subtract(position ?? hit.point, hit.point);
  }

  /** Where the pointer wants the body. */
  target({ origin, direction }: Ray): Vec3 {
    return add(addScaled(origin, direction, this.distance), this.offset);
  }

  pushAway(factor: number): void {
    this.distance = clamp(this.distance * factor, NEAREST_HOLD, FARTHEST_HOLD);
  }

  /** For each tick. */
  pull(ray: Ray): Edit {
    const target = this.target(ray);
    this.targets = [...this.targets.slice(-THROW_TICKS), target];
    return { type: 'drag', id: this.id, target };
  }

  /** For when time stands still, and no pull would act. */
  carry(ray: Ray): Edit {
    this.targets = [];
    return { type: 'setBody', id: this.id, position: this.target(ray) };
  }

  /** For a figure, which keeps to the floor. Null when the pointer is past the horizon. */
  slide({ origin, direction }: Ray): Edit | null {
    const distance = (this.heldHeight - origin.y) / direction.y;
    if (!(distance > 0 && distance < FARTHEST_HOLD)) return null;
    const position = add(addScaled(origin, direction, distance), this.offset);
    return { type: 'setBody', id: this.id, position };
  }

  release(): Edit {
    const [first = ZERO] = this.targets;
    const last = this.targets.at(-1) ?? ZERO;
    const seconds = (this.targets.length - 1) * TICK_SECONDS;
    const velocity = seconds > 0 ? scale(subtract(last, first), 1 / seconds) : vec3();
    return { type: 'throw', id: this.id, velocity: limitLength(velocity, TOP_THROW_SPEED) };
  }
}
