// A downed golem stands again when a friend stays beside it, or when the next round starts.

import { copy } from '../../math/vec3';
import type { Game } from '../core/context';
import { downedPlayers, livingPlayers } from '../core/entities';
import type { GameState, Player } from '../core/state';
import { ticksIn, timerFor } from '../core/timer';
import { isReviving } from '../view/party';

function hasReviver(state: GameState, downed: Player): boolean {
  return livingPlayers(state).some((friend) => isReviving(friend, downed));
}

/** Progress drains as fast as it grows, so a friend may step out to dodge. */
export function revivePlayers(game: Game): void {
  const { reviveSeconds, reviveHp } = game.tuning.party;
  const step = 1 / ticksIn(reviveSeconds);
  for (const player of downedPlayers(game.state)) {
    const change = hasReviver(game.state, player) ? step : -step;
    player.revival = Math.max(0, player.revival + change);
    if (player.revival > 1 - step / 2) raisePlayer(game, player, reviveHp);
  }
}

export function raiseAllDowned(game: Game): void {
  for (const player of downedPlayers(game.state)) {
    raisePlayer(game, player, game.tuning.party.reviveHp);
  }
}

export function raisePlayer({ tuning, events }: Game, player: Player, hp: number): void {
  player.hp = Math.min(hp, player.maxHp);
  player.revival = 0;
  player.grace = timerFor(tuning.party.safeSeconds);
  const position = copy(player.motion.position);
  events.push({ type: 'playerRevived', playerId: player.id, position });
}
