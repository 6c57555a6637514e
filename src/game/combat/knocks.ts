import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  atHeight,
  copy,
  normalize,
  scale,
  subtract,
} from '../../math/vec3';
import { massOf } from '../../physics/bodies';
import { overturnBot } from '../bots/states';
import type { Game } from '../core/context';
import { isLoose } from '../core/entities';
import { addVelocity } from '../core/motion';
import { shoveToy } from '../toys/shoves';
import type { EntityId } from '../view/world-view';

export function awayFrom(center: ReadonlyVec3, point: ReadonlyVec3, lift = 0): Vec3 {
  return normalize(addScaled(normalize(atHeight(subtract(point, center), 0)), UP, lift));
}

/** Pushes a body if it can move, by at most `topSpeed`. A hard push bowls a bot over. */
export function knock(
  game: Game,
  id: EntityId,
  unitDirection: ReadonlyVec3,
  impulse: number,
  topSpeed = Infinity,
): void {
  const entity = game.entities.get(id);
  if (entity?.kind === 'toy') return shoveToy(game, entity, unitDirection, impulse);
  if (!isLoose(entity)) return;
  const speed = Math.min(topSpeed, impulse / massOf(game.physics, id));
  addVelocity(game, entity, scale(unitDirection, speed));
  if (entity.kind === 'bot' && speed >= game.tuning.bots.overturnSpeed) overturnBot(game, entity);
}

/** An enemy's shot has met this body, which may be what a golem holds. */
export function blockShot(
  game: Game,
  id: EntityId,
  unitDirection: ReadonlyVec3,
  impulse: number,
): void {
  knock(game, id, unitDirection, impulse);
  const holder = game.state.players.find(({ heldId }) => heldId === id);
  const load = game.entities.get(id);
  if (!holder || !isLoose(load)) return;
  game.events.push({
    type: 'loadStruck',
    playerId: holder.id,
    position: copy(load.motion.position),
  });
}
