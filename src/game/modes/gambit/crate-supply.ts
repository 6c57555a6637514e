// The sealed shield needs a throw, so a golem with nothing to throw gets a crate.

import { groundAt } from '../../../arena/ground';
import { hasRoom } from '../../../arena/navigation/obstacles';
import { canBeLifted } from '../../../arena/props';
import { WIDENING_TURNS, forwardOf } from '../../../math/heading';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  atHeight,
  flatDistance,
  vec3,
} from '../../../math/vec3';
import { box } from '../../../physics/shapes';
import type { Game } from '../../core/context';
import { isHeld, livingPlayers, removeEntity } from '../../core/entities';
import { countDown, isRunning, timerFor } from '../../core/timer';
import { isOccupied } from '../../world/occupancy';
import { addProp } from '../../world/props';
import { currentObstacles } from '../../world/surroundings';

/** From the golem. It lies to the right at first, where the golem does not hide it. */
const CRATE = { ahead: 2.8, turns: WIDENING_TURNS.map((turn) => turn - 0.6) };
/** It holds a crate at any yaw, and its drop. */
const CRATE_ROOM = box(vec3(0.65, 1.3, 0.65));
const SUPPLY = { seconds: 3, range: 5, drop: 1.5 };

export function supplyCrate(game: Game): void {
  const { state } = game;
  countDown(state.opponent.supply);
  if (!state.sphere.isSealed || isRunning(state.opponent.supply)) return;
  const isHandy = (position: ReadonlyVec3) =>
    livingPlayers(state).some(
      ({ motion }) => flatDistance(motion.position, position) < SUPPLY.range,
    );
  const isFirst = state.opponent.crateId === null;
  const isSupplied = state.props.some((prop) => canBeLifted(prop) && isHandy(prop.motion.position));
  state.opponent.supply = timerFor(SUPPLY.seconds);
  const [golem] = livingPlayers(state);
  const base =
    golem && (isFirst || !isSupplied) && placeForCrate(game, golem.motion.position, golem.yaw);
  if (!base) return;

  const last = game.entities.get(state.opponent.crateId ?? 0);
  if (last?.kind === 'prop' && !isHeld(state, last.id) && !last.launch) removeEntity(game, last);
  state.opponent.crateId = addProp(
    game,
    'crate',
    addScaled(base, UP, isFirst ? 0 : SUPPLY.drop),
    golem.yaw,
  ).id;
}

function placeForCrate(game: Game, golem: ReadonlyVec3, yaw: number): Vec3 | undefined {
  return CRATE.turns
    .map((turn) => addScaled(atHeight(golem, 0), forwardOf(yaw + turn), CRATE.ahead))
    .find((base) => {
      const column = { shape: CRATE_ROOM, position: addScaled(base, UP, 1.35) };
      const isRoomy = hasRoom(currentObstacles(game), base.x, base.z, 0.7);
      return isRoomy && groundAt(game.arena, base)?.isBare && !isOccupied(game, column);
    });
}
