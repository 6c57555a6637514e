import { type ReadonlyVec3, UP, ZERO, addScaled } from '../../math/vec3';
import { castLine } from '../../physics/queries';
import { bossOf } from '../bosses/core';
import { defOf } from '../bots/states';
import { isRationed } from '../upgrades/dealing';
import type { CoinKind } from '../view/kinds';
import type { EntityId } from '../view/world-view';
import { COVER } from '../world/surroundings';
import type { MovingEntity } from '../core/state';
import { ticksIn } from '../core/timer';
import { movingWithId } from '../gambits/marks';
import type { SeenBot } from './observation';
import { type Situation, gapTo, nearestFirst } from './situation';

/** What a pilot looks at: something to shoot, or with `prop` something to pick up. */
export interface Target {
  kind: 'bot' | 'figure' | 'sphere' | 'prop';
  id: EntityId;
  position: ReadonlyVec3;
  velocity: ReadonlyVec3;
  radius: number;
  /** A figure that it means to tear up, and not to shoot. */
  isToUproot?: boolean;
}

/** Bots further away than this can wait while the core lives. */
const THREAT_RANGE = 14;
const CATCH_RANGE = 9;
const FLIGHT_TICKS = ticksIn(0.3);
const PRESSING_RANGE = 6;
const FETCH_RANGE = 10;
const UPROOT_RANGE = 7;
/** A choosy pilot with this little health takes only red and green coins. */
const LOW_HP = 4;
/** It jumps for coins no higher than this, since long flights make rings hard to time. */
const USEFUL_JUMP = 1.6;

export function chooseTarget(situation: Situation, current: Target | null): Target {
  const { game, me, skill } = situation;
  const { sphere, giant } = game.state;
  const { id, position, radius } = sphere;
  const core: Target = { kind: 'sphere', id, position, velocity: ZERO, radius };
  const comingBack = returningTo(situation);
  if (comingBack && gapTo(situation, comingBack.motion) < CATCH_RANGE) {
    return {
      kind: 'prop',
      id: comingBack.id,
      position: comingBack.motion.position,
      velocity: ZERO,
      radius: 0.5,
    };
  }
  const bot = botTarget(situation, current);
  if (!bossOf(game).keepsSummoning || !situation.seen.isCoreAlive)
    return bot ?? figureTarget(situation, current) ?? propTarget(situation) ?? core;
  // Its bots never stop coming, so only those that press are worth the time.
  if (
    bot &&
    (gapTo(situation, bot) < PRESSING_RANGE || situation.seen.botCount > skill.botTolerance)
  )
    return bot;
  if (me.heldId !== null) return core;
  const figure = sphere.isSealed || giant ? null : figureTarget(situation, current);
  return figure ?? propTarget(situation) ?? core;
}

/** What it threw on a chain, which it must face with free hands. */
export function returningTo({ game, me }: Situation): MovingEntity | undefined {
  const mark = game.state.marks.find(
    ({ mark, otherId }) => mark === 'chained' && otherId === me.id,
  );
  return mark && mark.life.total - mark.life.left > FLIGHT_TICKS
    ? movingWithId(game, mark.bodyId)
    : undefined;
}

export function canHit({ game, me }: Situation, target: Pick<Target, 'id' | 'position'>): boolean {
  const hands = addScaled(me.motion.position, UP, 0.35);
  const hit = castLine(game.physics, hands, target.position, COVER);
  return !hit || hit.id === target.id;
}

export function wantsCoin({ me, skill }: Situation, coin: CoinKind): boolean {
  if (skill.onlyCoin && coin !== skill.onlyCoin) return false;
  if (skill.appetite === 'all') return true;
  if (me.stats.capped[coin]) return false;
  return coin !== 'jump' || skill.onlyCoin === coin || me.stats.golem.jumpHeight < USEFUL_JUMP;
}

function botTarget(situation: Situation, current: Target | null): Target | null {
  const { bots, isCoreAlive } = situation.seen;
  const standing = nearestFirst(situation, bots).filter(
    ({ id, position }) => position.y > 0 && id !== situation.me.heldId,
  );
  const { game } = situation;
  const rangeOf = (bot: SeenBot) => defOf(game, bot).threatRange?.(game.tuning) ?? THREAT_RANGE;
  const isThreat = (bot: SeenBot) =>
    (!isCoreAlive || gapTo(situation, bot) < rangeOf(bot)) && canHit(situation, bot);
  // A dome shelters the bots near it, so its warden comes first.
  const bot =
    standing.find((other) => other.id === current?.id && isThreat(other)) ??
    standing.find((other) => other.hasDome && isThreat(other)) ??
    standing.find(isThreat) ??
    (isCoreAlive ? undefined : standing[0]);
  if (!bot) return null;
  return {
    kind: 'bot',
    id: bot.id,
    position: bot.position,
    velocity: bot.velocity,
    radius: bot.radius,
  };
}

function figureTarget(situation: Situation, current: Target | null): Target | null {
  const { seen, skill, me } = situation;
  if (skill.appetite === 'none' || !seen.isCoreAlive) return null;
  if (seen.botCount >= skill.botTolerance) return null;
  if (situation.game.entities.get(me.heldId ?? 0)?.kind === 'uprooted') return null;

  const isCareful = skill.appetite === 'chosen' && me.hp <= LOW_HP;
  const wanted = nearestFirst(
    situation,
    seen.figures.filter(
      ({ coin }) => wantsCoin(situation, coin) && (!isCareful || isRationed(situation.game, coin)),
    ),
  );
  const figure =
    wanted.find(({ id }) => id === current?.id) ??
    wanted.find(({ coin }) => isRationed(situation.game, coin) && skill.appetite === 'chosen') ??
    wanted[0];
  if (!figure) return null;
  const { id, position } = figure;
  const isToUproot = skill.throws && me.heldId === null && gapTo(situation, figure) < UPROOT_RANGE;
  return { kind: 'figure', id, position, velocity: ZERO, radius: 0.5, isToUproot };
}

function propTarget(situation: Situation): Target | null {
  const { seen, skill, me } = situation;
  if (!skill.throws || me.heldId !== null || !seen.isCoreAlive) return null;
  const handy = seen.props.filter(
    (prop) => gapTo(situation, prop) < FETCH_RANGE && Math.abs(prop.position.y - 1) < 1,
  );
  const prop = nearestFirst(situation, handy).find((candidate) => canHit(situation, candidate));
  return prop ? { kind: 'prop', ...prop, radius: 0.5 } : null;
}
