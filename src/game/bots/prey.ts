import { hasLineOfSight } from '../../arena/navigation/sight';
import { flatDistance } from '../../math/vec3';
import type { Game } from '../core/context';
import { livingPlayers } from '../core/entities';
import type { Bot, Player } from '../core/state';
import { currentObstacles } from '../world/surroundings';

/** The nearest golem that the bot sees, or if it sees none, the nearest. */
export function choosePrey(game: Game, bot: Bot): Player | undefined {
  const here = bot.motion.position;
  const gapTo = (player: Player) => flatDistance(player.motion.position, here);
  const players = livingPlayers(game.state).sort((a, b) => gapTo(a) - gapTo(b));
  if (players.length < 2) return players[0];
  const map = currentObstacles(game);
  return players.find(({ motion }) => hasLineOfSight(map, here, motion.position)) ?? players[0];
}
