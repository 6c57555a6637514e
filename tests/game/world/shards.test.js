import { hashGame } from '../../../src/game/core/hash';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { shatter } from '../../../src/game/world/shards';
import { NO_ROTATION } from '../../../src/math/quat';
import { ZERO, copy, distance, length, vec3 } from '../../../src/math/vec3';
import { hasBody, isAwake } from '../../../src/physics/bodies';
import { setGroupsCollide } from '../../../src/physics/world';
import { emptyGame, keep, play, tick } from '../support/stage.js';

const FAR_OFF = vec3(0, 0, 20);

function breakKings(game, places) {
  for (const position of places) {
    shatter(game, { source: 'king', stuff: 'white', position, rotation: NO_ROTATION }, ZERO);
  }
}

const rowOf = (count) => Array.from({ length: count }, (_, index) => vec3(2 * index - 10, 0, 0));
const waitingIn = ({ state, physics }) => state.shards.filter(({ id }) => !hasBody(physics, id));

test('the shards of one figure all fly at once', () => {
  const game = emptyGame({ at: FAR_OFF });
  breakKings(game, rowOf(1));
  expect(game.state.shards).toHaveLength(14);
  expect(waitingIn(game)).toEqual([]);
});

test('those of a mass break hang in place, and all fly within a fifth of a second', () => {
  const game = emptyGame({ at: FAR_OFF });
  breakKings(game, rowOf(16));
  const last = game.state.shards.at(-1).motion;
  const start = copy(last.position);
  tick(game);
  expect(waitingIn(game).length).toBeGreaterThan(100);
  expect(last.position).toEqual(start);

  play(game, 0.2);
  expect(waitingIn(game)).toEqual([]);
  expect(distance(last.position, start)).toBeGreaterThan(0.01);
});

test('a game saved while shards wait plays on like the original', () => {
  const game = emptyGame({ at: FAR_OFF });
  breakKings(game, rowOf(16));
  play(game, 0.05);
  expect(waitingIn(game)).not.toEqual([]);
  const twin = keep(restoreGame(saveGame(game)));
  for (const each of [game, twin]) play(each, 1);
  expect(hashGame(twin)).toBe(hashGame(game));
});

describe('a heap', () => {
  function settledHeap(meetEachOther) {
    const game = emptyGame({
      at: FAR_OFF,
      tuning: { shards: { lifeSeconds: 60, burstSpeed: 0 } },
    });
    setGroupsCollide(game.physics, 'shard', 'shard', meetEachOther);
    const stack = [0, 1, 2, 3].map((level) => vec3(0, 3.2 * level, 0));
    breakKings(game, stack);
    play(game, 10);
    return game;
  }

  function closestGap({ state: { shards } }) {
    const places = shards.map(({ motion }) => motion.position);
    const gaps = places.flatMap((a, index) => places.slice(0, index).map((b) => distance(a, b)));
    return Math.min(...gaps);
  }

  test('comes to rest and sleeps', () => {
    const { state, physics } = settledHeap(true);
    expect(state.shards.filter(({ id }) => isAwake(physics, id))).toEqual([]);
    expect(Math.max(...state.shards.map(({ motion }) => length(motion.velocity)))).toBe(0);
  });

  test('keeps its shards apart, unless the matrix lets them pass', () => {
    expect(closestGap(settledHeap(true))).toBeGreaterThan(0.2);
    expect(closestGap(settledHeap(false))).toBeLessThan(0.2);
  });
});
