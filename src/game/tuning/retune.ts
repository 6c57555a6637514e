import { givenMassOf, setMaterial } from '../../physics/bodies';
import { maskOf } from '../../physics/groups';
import {
  type Physics,
  type WorldSettings,
  configureWorld,
  setGroupsCollide,
} from '../../physics/world';
import { requeueSurplusBots } from '../bots/summons';
import { retuneHealth } from '../combat/health';
import { bodySpecOf, groundMaterial } from '../core/body-specs';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { retuneToys } from '../toys/toys';
import { refreshStats } from '../upgrades/upgrades';
import { trimShards } from '../world/shards';
import { GROUP_PAIRS, pairKey } from './collision-tuning';
import { countTuned } from './difficulty';
import { type TuningChanges, changeTuning, countChanges, countRuleChanges } from './tuning';
import type { Tuning } from './tuning-schema';

export function worldSettings({ world: { gravity, solverIterations } }: Tuning): WorldSettings {
  return { gravity, solverIterations, stepSeconds: TICK_SECONDS };
}

export function applyCollisions(physics: Physics, { collisions }: Tuning): void {
  for (const [a, b] of GROUP_PAIRS) {
    const collides = collisions[pairKey(a, b)] === 1;
    const didCollide = (physics.matrix[a] & maskOf(b)) !== 0;
    if (collides !== didCollide) setGroupsCollide(physics, a, b, collides);
  }
}

/** Such a change must not even wake a body. */
export function changesOnlyFeel(before: Tuning, after: Tuning): boolean {
  return countChanges(after, before) > 0 && countRuleChanges(after, before) === 0;
}

/** Changes the tuning of a running game, bodies included. */
export function retune(game: Game, changes: TuningChanges): void {
  const before = game.tuning;
  const tuning = changeTuning(before, changes);
  game.tuning = tuning;
  if (changesOnlyFeel(before, tuning)) return;
  game.state.isPractice ||= countTuned(tuning, game.state.difficulty) > 0;
  applyCollisions(game.physics, tuning);
  configureWorld(game.physics, worldSettings(tuning));
  for (const id of game.physics.bodies.keys()) {
    const entity = game.entities.get(id);
    const material = entity ? bodySpecOf(entity, tuning)?.material : groundMaterial(tuning);
    if (!material) continue;
    // A mass that an edit gave this body lasts until the mass of its kind changes.
    const keepsMass = entity && bodySpecOf(entity, before)?.material.mass === material.mass;
    const mass = keepsMass ? givenMassOf(game.physics, id) : material.mass;
    setMaterial(game.physics, id, { ...material, mass });
  }
  retuneToys(game);
  for (const player of game.state.players) refreshStats(game, player);
  retuneHealth(game, before);
  if (tuning.bots.maxCount < before.bots.maxCount) requeueSurplusBots(game);
  trimShards(game, tuning.shards.budget);
}
