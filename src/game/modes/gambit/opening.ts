// Round 1 begins on the board, which every arena has: a crate in reach, and a roller before three pawns.

import { firstPlacement } from '../../../arena/arena';
import { hasRoom } from '../../../arena/navigation/obstacles';
import { GOLEM } from '../../../arena/shapes/sizes';
import { forwardOf, rightOf, yawOf } from '../../../math/heading';
import { TURN } from '../../../math/trig';
import { type ReadonlyVec3, addScaled, flatDistance, subtract } from '../../../math/vec3';
import { freeSquares, raiseFigure } from '../../board/board';
import { queueBot } from '../../bots/summons';
import type { Game } from '../../core/context';
import { timerFor } from '../../core/timer';
import { standGolem } from '../../golem/players';
import { dealCoins } from '../../upgrades/dealing';
import { presentPlayers } from '../../view/party';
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
