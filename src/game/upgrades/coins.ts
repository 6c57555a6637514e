import { GOLEM } from '../../arena/shapes/sizes';
import { NO_ROTATION } from '../../math/quat';
import { type ReadonlyVec3, copy, distance, subtract, vec3 } from '../../math/vec3';
import { sweepMeets } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { addEntity, livingPlayers, removeEntity, takeId } from '../core/entities';
import { motionAt, rememberPose } from '../core/motion';
import type { Player } from '../core/state';
import { countDown, isRunning, timerFor } from '../core/timer';
import type { CoinKind } from '../view/kinds';
import type { Coin } from '../view/world-view';
import { isOrbitFull, fillOrbit } from '../weapons/orbit';
import { WALLS, isInSight } from '../world/surroundings';
import { refreshStats } from './upgrades';

const SPINE_HALF_LENGTH = GOLEM.halfHeight - GOLEM.radius;

export function dropCoin(game: Game, coin: CoinKind, position: ReadonlyVec3): Coin {
  const { riseSpeed, lifeSeconds } = game.tuning.coins;
  return addEntity(game, {
    kind: 'coin',
    id: takeId(game.state),
    coin,
    motion: motionAt(position, NO_ROTATION, vec3(0, riseSpeed, 0)),
    life: timerFor(lifeSeconds),
  });
}

export function driftCoins(game: Game): void {
  if (game.state.round.stage === 'draft') return;
  for (const coin of [...game.state.coins]) {
    rememberPose(coin.motion);
    coin.motion.position.y += coin.motion.velocity.y * TICK_SECONDS;
    const taker = livingPlayers(game.state).find((player) => reaches(game, player, coin));
    if (taker) takeCoin(game, taker, coin);
    else if (countDown(coin.life)) removeEntity(game, coin);
  }
}

/** Swept along the golem's last move, so a dash cannot skip a coin. */
function reaches(game: Game, player: Player, coin: Coin): boolean {
  const { previousPosition: from, position } = player.motion;
  const target = coin.motion.position;
  const radius = game.tuning.coins.pickUpRadius;
  const halfHeight = SPINE_HALF_LENGTH + radius;
  if (distance(from, target) > halfHeight + distance(from, position)) return false;

  const shape = { type: 'capsule', radius, halfHeight } as const;
  const sweep = { shape, from, travel: subtract(position, from) };
  return sweepMeets(sweep, ball(0.01), target) && isInSight(game, position, target, WALLS);
}

function takeCoin(game: Game, player: Player, coin: Coin): void {
  const position = copy(coin.motion.position);
  const isRefill = player.stats.capped[coin.coin] === true;
  const isWasted =
    isRefill && isOrbitFull(player) && !Object.values(player.cooldowns).some(isRunning);
  removeEntity(game, coin);
  if (isRefill) refill(game, player, position);
  else player.upgrades[coin.coin]++;
  refreshStats(game, player);
  game.state.tally.coinsTaken++;
  const gift = { coin: coin.coin, isRefill, isWasted };
  game.events.push({ type: 'coinTaken', playerId: player.id, ...gift, position });
}

/** What a coin gives once its kind is capped. */
function refill(game: Game, player: Player, from: ReadonlyVec3): void {
  fillOrbit(game, player, from);
  for (const cooldown of Object.values(player.cooldowns)) cooldown.left = 0;
}
