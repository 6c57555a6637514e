import { placementsOf } from '../../arena/arena';
import { PROPS, type PropKind } from '../../arena/props';
import { fromYaw } from '../../math/quat';
import { type ReadonlyVec3, UP, type Vec3, addScaled } from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import type { Game } from '../core/context';
import { addWithBody, isHeld, removeEntity, takeId } from '../core/entities';
import { motionAt } from '../core/motion';
import type { Prop } from '../core/state';
import { isOccupied, sweepAwayShards } from './occupancy';

const IN_THE_WAY = maskOf('figure', 'player', 'bot', 'held');

/** `base` is under the prop's lowest face. */
export function addProp(game: Game, prop: PropKind, base: ReadonlyVec3, yaw = 0): Prop {
  return addWithBody(game, {
    kind: 'prop',
    id: takeId(game.state),
    prop,
    motion: motionAt(centerAbove(prop, base), fromYaw(yaw)),
    bornTick: game.state.tick,
    launch: null,
  });
}

export function removeLooseProps(game: Game): void {
  const unheld = game.state.props.filter(({ id }) => !isHeld(game.state, id));
  for (const prop of unheld) removeEntity(game, prop);
}

export function setOutProps(game: Game): void {
  for (const { prop, position, yaw } of placementsOf(game.arena, 'prop')) {
    const center = centerAbove(prop, position);
    const region = { shape: PROPS[prop].shape, position: center, rotation: fromYaw(yaw) };
    if (isOccupied(game, region, IN_THE_WAY)) continue;
    sweepAwayShards(game, region);
    addProp(game, prop, position, yaw);
  }
}

function centerAbove(prop: PropKind, base: ReadonlyVec3): Vec3 {
  return addScaled(base, UP, PROPS[prop].halfSize.y);
}
