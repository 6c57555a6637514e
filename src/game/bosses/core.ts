// The sphere's core and shield, which every boss has.

import { SPHERE_RADIUS } from '../../arena/shapes/sizes';
import { type ReadonlyVec3, copy } from '../../math/vec3';
import { setBallRadius } from '../../physics/bodies';
import type { Blow } from '../combat/blow';
import { sphereHealth } from '../combat/health';
import type { BossDef, Game } from '../core/context';
import { statsOf } from '../core/entities';
import { NEVER, type Sphere } from '../core/state';
import { countDown, isRunning, stoppedTimer, timerFor } from '../core/timer';
import type { BossKind } from '../view/kinds';
import type { EntityId } from '../view/world-view';

/** It has no health until `enterBoss` gives it that of a round. */
export function createSphere(id: EntityId, position: ReadonlyVec3): Sphere {
  return {
    kind: 'sphere',
    id,
    boss: 'sphere',
    shares: { shield: 1, core: 1 },
    position: copy(position),
    radius: SPHERE_RADIUS.core,
    isSealed: false,
    shield: 0,
    maxShield: 0,
    core: 0,
    maxCore: 0,
    opened: stoppedTimer(),
    ringWarning: stoppedTimer(),
    ringRest: stoppedTimer(),
    hitTick: NEVER,
    shieldBrokenTick: NEVER,
    coreDeadTick: NEVER,
  };
}

export function bossOf({ state, content }: Game): BossDef {
  return content.bosses[state.sphere.boss];
}

export function enterBoss(game: Game, boss: BossKind, shares = { shield: 1, core: 1 }): void {
  const { state, tuning } = game;
  const { sphere } = state;
  sphere.boss = boss;
  sphere.shares = shares;
  sphere.isSealed = false;
  sphere.shield = sphere.maxShield = sphereHealth(tuning, state, 'shield');
  sphere.core = sphere.maxCore = sphereHealth(tuning, state, 'core');
  sphere.opened = stoppedTimer();
  sphere.shieldBrokenTick = NEVER;
  sphere.coreDeadTick = NEVER;
  bossOf(game).enter(game);
}

export function isShielded(sphere: Sphere): boolean {
  return sphere.shield > 0 && !isRunning(sphere.opened);
}

export function updateShield({ state: { sphere }, physics }: Game): void {
  countDown(sphere.opened);
  setBallRadius(physics, sphere.id, isShielded(sphere) ? SPHERE_RADIUS.shield : sphere.radius);
}

export function openShield({ state: { sphere }, tuning, events }: Game): void {
  if (sphere.shield === 0) return;
  sphere.opened = timerFor(tuning.sphere.openSeconds);
  events.push({ type: 'shieldOpened' });
}

export function hurtSphere(game: Game, blow: Blow): number {
  const { sphere, tick } = game.state;
  if (sphere.core === 0) return 0;
  const damage = Math.round(blow.damage * statsOf(game, blow.playerId).sphereDamage);
  sphere.hitTick = tick;

  if (isShielded(sphere) && blow.cause !== 'boardClear') {
    sphere.shield = Math.max(0, sphere.shield - damage);
    if (sphere.shield === 0) {
      sphere.shieldBrokenTick = tick;
      game.events.push({ type: 'shieldBroke' });
    }
  } else {
    sphere.core = Math.max(0, sphere.core - damage);
    if (sphere.core === 0) killCore(game);
  }
  return damage;
}

function killCore({ state, events }: Game): void {
  const { sphere } = state;
  if (sphere.shield > 0) sphere.shieldBrokenTick = state.tick;
  sphere.shield = 0;
  sphere.isSealed = false;
  sphere.coreDeadTick = state.tick;
  sphere.opened = stoppedTimer();
  sphere.ringWarning = stoppedTimer();
  state.round.stage = 'sweep';
  events.push({ type: 'coreDied' });
}
