// Round 1 begins on the board, which every arena has: a crate in reach, and a roller before three pawns.

import { firstPlacement } from '../../../arena/arena';
import { groundAt } from '../../../arena/ground';
import { hasRoom } from '../../../arena/navigation/obstacles';
import { canBeLifted } from '../../../arena/props';
import { GOLEM } from '../../../arena/shapes/sizes';
import { forwardOf, rightOf, yawOf } from '../../../math/heading';
import { TURN } from '../../../math/trig';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  atHeight,
  flatDistance,
  subtract,
  vec3,
} from '../../../math/vec3';
import { box } from '../../../physics/shapes';
import { freeSquares, raiseFigure } from '../../board/board';
import { queueBot } from '../../bots/summons';
import type { Game } from '../../core/context';
import { isHeld, livingPlayers, removeEntity } from '../../core/entities';
import { countDown, isRunning, timerFor } from '../../core/timer';
import { standGolem } from '../../golem/players';
import { dealCoins } from '../../upgrades/dealing';
import { presentPlayers } from '../../view/party';
import { isOccupied } from '../../world/occupancy';
import { addProp } from '../../world/props';
import { currentObstacles } from '../../world/surroundings';

/** From the middle of the board, in metres: towards the sphere, and to the right. */
const GOLEMS = [
  [-7, -1],
  [-7, 1],
  [-7, -3],
  [-7, 3],
] as const;
const ROLLER = [1, 0] as const;
const PAWNS = [
  [3, -1],
  [3, 1],
  [5, 1],
] as const;
/** From the golem. It lies to the right at first, where the golem does not hide it. */
const CRATE = {
  ahead: 2.8,
  turns: [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * TURN) / 8 - 0.6),
};
/** It holds a crate at any yaw, and its drop. */
const CRATE_ROOM = box(vec3(0.65, 1.3, 0.65));
const SUPPLY = { seconds: 3, range: 5, drop: 1.5 };

export function stageOpening(game: Game): void {
  const { state, arena } = game;
  const center = firstPlacement(arena, 'board').position;
  const quarter = TURN / 4;
  const yaw = Math.round(yawOf(subtract(state.sphere.position, center)) / quarter) * quarter;
  const at = ([ahead, aside]: readonly [number, number]) =>
    addScaled(addScaled(center, forwardOf(yaw), ahead), rightOf(yaw), aside);
  const hasRoomAt = ({ x, z }: ReadonlyVec3) => hasRoom(currentObstacles(game), x, z, GOLEM.radius);

  presentPlayers(state).forEach((player, index) => {
    const feet = at(GOLEMS[index] ?? GOLEMS[0]);
    if (hasRoomAt(feet)) standGolem(game, player, feet, yaw);
  });
  const coins = dealCoins(game, PAWNS.length, state.figures);
  PAWNS.forEach((spot, index) => {
    const position = freeSquares(game).find((square) => flatDistance(square, at(spot)) < 1);
    const coin = coins[index];
    if (position && coin) raiseFigure(game, { piece: 'pawn', side: 'black', coin, position });
  });
  queueBot(game, { bot: 'roller', ...(hasRoomAt(at(ROLLER)) && { place: at(ROLLER) }) });
  state.sphere.isSealed = state.sphere.shield > 0;
  state.opponent.supply = timerFor(0);
}

/** The sealed shield needs a throw, so a golem with nothing to throw gets a crate. */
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
