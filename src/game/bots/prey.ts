import { hasLineOfSight } from '../../arena/navigation/sight';
import { type ReadonlyVec3, flatDistance } from '../../math/vec3';
import type { Game } from '../core/context';
import { isLiving, livingPlayers } from '../core/entities';
import type { Bot, Player } from '../core/state';
import { currentObstacles } from '../world/surroundings';

/** The nearest golem that the bot sees, or if it sees none, the nearest. */
export function choosePrey(game: Game, bot: Bot): Player | undefined {
  if (game.state.players.length === 1) return game.state.players.find(isLiving);
  const players = livingPlayers(game.state);
  return players.length < 2 ? players[0] : nearestSeen(game, bot.motion.position, players);
}

function nearestSeen(game: Game, here: ReadonlyVec3, players: Player[]): Player | undefined {
  const gapTo = (player: Player) => flatDistance(player.motion.position, here);
  players.sort((a, b) => gapTo(a) - gapTo(b));
  const map = currentObstacles(game);
  return players.find(({ motion }) => hasLineOfSight(map, here, motion.position)) ?? players[0];
}
