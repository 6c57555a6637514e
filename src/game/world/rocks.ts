// A rock is a prop that one hard blow splits: large into medium into small into shards.

import { ROCK_SPLITS, type RockKind, isRockKind } from '../../arena/shapes/rocks';
import { compose, rotate } from '../../math/quat';
import { nextDirection } from '../../math/random';
import { addScaled, copy, normalize, scale } from '../../math/vec3';
import { setBodySpin } from '../../physics/bodies';
import type { Blow } from '../combat/blow';
import { passedOn } from '../combat/credit';
import type { Game } from '../core/context';
import { addWithBody, removeEntity, takeId } from '../core/entities';
import { motionAt } from '../core/motion';
import type { Prop } from '../core/state';
import { ticksIn } from '../core/timer';
import { addShard, makeRoomForShards } from './shards';
import { startOfPiece } from './solidity';

/** A new piece cannot split for this long, or the blow that made it would grind it to shards. */
const FRESH_TICKS = ticksIn(0.25);
const TUMBLE = 2;

/** Returns the damage done, which is none unless the rock splits. */
export function hurtProp(game: Game, prop: Prop, blow: Blow): number {
  const isFresh = game.state.tick - prop.bornTick < FRESH_TICKS;
  if (!isRockKind(prop.prop) || isFresh || blow.damage < game.tuning.rocks.toughness) return 0;
  splitRock(game, prop, prop.prop);
  return Math.round(blow.damage);
}

/** The pieces are equal and leave in a ring, so their spread adds no momentum. */
function splitRock(game: Game, rock: Prop, kind: RockKind): void {
  const { state, tuning } = game;
  const { position, rotation, velocity } = rock.motion;
  const { into, places } = ROCK_SPLITS[kind];
  removeEntity(game, rock);
  game.events.push({ type: 'rockSplit', rock: kind, position: copy(position) });
  if (into === 'shard') makeRoomForShards(game, places.length);

  places.forEach((place, index) => {
    const offset = rotate(rotation, place.center);
    const motion = motionAt(
      startOfPiece(game, position, offset),
      compose(rotation, place.rotation),
      addScaled(velocity, normalize(offset), tuning.rocks.spreadSpeed),
    );
    const launch = rock.launch && passedOn(rock.launch, state.tick);
    if (into === 'shard') {
      addShard(game, { source: 'rock', index, stuff: 'rock', motion, launch });
    } else {
      const id = takeId(state);
      addWithBody(game, { kind: 'prop', id, prop: into, motion, bornTick: state.tick, launch });
      setBodySpin(game.physics, id, scale(nextDirection(state.random), TUMBLE));
    }
  });
}
