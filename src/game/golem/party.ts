// Golems that join and leave a run. A golem keeps its place in `state.players` for good.

import { copy } from '../../math/vec3';
import { removeBody } from '../../physics/bodies';
import { fitSphereToParty } from '../combat/health';
import type { Game } from '../core/context';
import { giveBody, livingPlayers } from '../core/entities';
import { motionAt, teleport } from '../core/motion';
import type { Player } from '../core/state';
import { stoppedTimer, timerFor } from '../core/timer';
import { dealCards } from '../gambits/draft';
import { MAX_PLAYERS, presentPlayers } from '../view/party';
import { createBoltPool } from '../weapons/bolts';
import { letGo } from '../weapons/carrying';
import { readCommand } from './movement';
import { addPlayer, endRunIfOver, safeGround } from './players';
import { raisePlayer } from './revival';

/** Brings back the golem at `index`, or adds one if that is the next free place. */
export function joinParty(game: Game, index = game.state.players.length): void {
  const { state, tuning } = game;
  const known = state.players[index];
  const hasPlace = known ? known.isAway : index === state.players.length && index < MAX_PLAYERS;
  if (!hasPlace) return;

  const player = known ? bringBack(game, known) : addNewcomer(game);
  player.grace = timerFor(tuning.party.safeSeconds);
  fitSphereToParty(game);
  announce(game, player, 'playerJoined');
  endRunIfOver(game, null);
}

export function leaveParty(game: Game, index: number): void {
  const player = game.state.players[index];
  if (!player || player.isAway) return;
  letGo(game, player);
  player.volleyLeft = 0;
  readCommand(player, undefined);
  removeBody(game.physics, player.id);
  player.motion = motionAt(player.motion.position);
  player.dashing = stoppedTimer();
  player.revival = 0;
  player.isAway = true;
  fitSphereToParty(game);
  announce(game, player, 'playerLeft');
  passOnLife(game, player);
}

function addNewcomer(game: Game): Player {
  const place = safeGround(game);
  const player = addPlayer(game);
  teleport(game, player, place);
  game.state.bolts.push(...createBoltPool(1));
  if (game.state.phase === 'over') player.hp = 0;
  else if (game.state.round.stage === 'draft') dealCards(game, player);
  return player;
}

function bringBack(game: Game, player: Player): Player {
  player.motion = motionAt(safeGround(game));
  player.isAway = false;
  giveBody(game, player);
  return player;
}

/** Leaving must neither end the others' run nor pay, so the last one up gives a friend an HP. */
function passOnLife(game: Game, leaver: Player): void {
  const [heir] = presentPlayers(game.state);
  if (!heir || leaver.hp === 0 || livingPlayers(game.state).length > 0) return;
  leaver.hp--;
  raisePlayer(game, heir, 1);
}

function announce(game: Game, player: Player, type: 'playerJoined' | 'playerLeft'): void {
  game.events.push({ type, playerId: player.id, position: copy(player.motion.position) });
}
