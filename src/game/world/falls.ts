import { UP, ZERO } from '../../math/vec3';
import { breakUprooted } from '../board/uprooting';
import { ringOutBot } from '../bots/deaths';
import { dealBlow } from '../combat/damage';
import type { Game } from '../core/context';
import { removeEntity } from '../core/entities';
import { type Mover, teleport } from '../core/motion';
import { stoppedTimer } from '../core/timer';
import { safeGround } from '../golem/players';
import { presentPlayers } from '../view/party';

/** Below this height a body has fallen off the arena. */
const ABYSS = -9;

function hasFallen({ motion }: Mover): boolean {
  return motion.position.y < ABYSS;
}

function hasAnyFallen(movers: readonly Mover[]): boolean {
  return movers.some(hasFallen);
}

export function catchFalls(game: Game): void {
  const { players, bots, props, blocks, shards, toys, uprooted, slabs } = game.state;
  // In most ticks nothing has, and the lists below are not worth making.
  if (![players, bots, props, blocks, shards, toys, uprooted, slabs].some(hasAnyFallen)) return;
  for (const player of presentPlayers(game.state).filter(hasFallen)) {
    const position = safeGround(game);
    teleport(game, player, position);
    player.dashing = stoppedTimer();
    const blow = { damage: 1, position, normal: UP, carry: ZERO, playerId: null };
    dealBlow(game, player.id, { cause: 'fall', ...blow });
  }
  for (const bot of bots.filter(hasFallen)) ringOutBot(game, bot);
  for (const figure of uprooted.filter(hasFallen)) breakUprooted(game, figure);
  for (const bodies of [props, blocks, shards, toys, slabs]) {
    for (const body of bodies.filter(hasFallen)) removeEntity(game, body);
  }
}
