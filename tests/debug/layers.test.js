import { GROUP_COLORS } from '../../src/debug/colors';
import { sightOf } from '../../src/debug/layers/layer';
import { Sketch } from '../../src/debug/layers/sketch';
import { LAYERS } from '../../src/debug/layers/table';
import { hashGame } from '../../src/game/core/hash';
import { applyEdit } from '../../src/game/edits/edits';
import { placeBot, placeProp } from '../../src/game/edits/staging';
import { addMark } from '../../src/game/gambits/marks';
import { openZone } from '../../src/game/gambits/zones';
import { stepGame } from '../../src/game/game';
import { createPilot } from '../../src/game/pilots/pilot';
import { distance, vec3 } from '../../src/math/vec3';
import { countBodies, firstBodyOnRay, listBodies, listTouches } from '../../src/physics/listings';
import { nearestPointOn } from '../../src/physics/queries';
import { emptyGame, fling, newGame, nonFiniteKeys, play, tick } from '../game/support/stage';

const GAMBIT_LAYERS = ['Boss and slabs', 'Zones and marks'];

function draw(game, title) {
  const sketch = new Sketch();
  LAYERS[title].draw(sketch, sightOf(game, 1, vec3(0, 5, 10)));
  return sketch;
}

test('every layer draws something finite in a fight, and none changes how it plays', () => {
  const drawn = new Set();
  const hashes = [false, true].map((isWatched) => {
    const game = newGame();
    placeBot(game, 'roller', vec3(3, 0, 11));
    const pilot = createPilot('expert', 1);
    for (let ticks = 0; ticks < 300; ticks++) {
      stepGame(game, [pilot.command(game)]);
      if (!isWatched || ticks % 30 !== 0) continue;
      for (const title of Object.keys(LAYERS)) {
        const { lines } = draw(game, title);
        expect(nonFiniteKeys(lines)).toEqual([]);
        if (lines.length > 0) drawn.add(title);
      }
    }
    return hashGame(game);
  });
  expect(hashes[1]).toBe(hashes[0]);
  expect([...drawn, ...GAMBIT_LAYERS].sort()).toEqual(Object.keys(LAYERS).sort());
});

test('a boss’s slabs, a zone and a mark are drawn, and the inspector’s edits of a slab do no harm', () => {
  const game = newGame({ mode: 'gambit' });
  applyEdit(game, { type: 'jumpToRound', round: 3 });
  play(game, 5);
  const { slabs, giant } = game.state;
  const { lines, labels } = draw(game, 'Boss and slabs');
  expect(slabs.length).toBeGreaterThan(5);
  expect(lines.length).toBeGreaterThanOrEqual(12 * slabs.length);
  expect(labels[0].text).toContain(`rook · phase 1\n${giant.act}`);

  openZone(game, 'ice', vec3(), { radius: 2, seconds: 3 });
  addMark(game, 'heavy', placeProp(game, 'crate', vec3(4, 0, 0)), 3);
  const texts = draw(game, 'Zones and marks').labels.map(({ text }) => text.split(' ')[0]);
  expect(texts).toEqual(expect.arrayContaining(['ice', 'heavy']));

  const [{ id: removed }, { id }] = slabs;
  applyEdit(game, { type: 'remove', id: removed });
  applyEdit(game, { type: 'setBody', id, hp: 500, velocity: vec3(0, 9, 0), mass: 1 });
  play(game, 1);
  expect([game.entities.has(removed), nonFiniteKeys(game.state)]).toEqual([false, []]);
});

test('contacts can be listed after every tick of a fight, also as things fall through the floor', () => {
  const game = newGame({ seed: 7 });
  const pilot = createPilot('expert', 7);
  let removals = 0;
  for (let ticks = 0; ticks < 900; ticks++) {
    if (ticks === 600)
      applyEdit(game, { type: 'collide', a: 'ground', b: 'prop', collides: false });
    const before = [...game.physics.bodies.keys()];
    stepGame(game, [pilot.command(game)]);
    removals += before.filter((id) => !game.physics.bodies.has(id)).length;
    const named = listTouches(game.physics).flatMap(({ first, second }) => [first, second]);
    expect(named.filter((id) => !game.physics.bodies.has(id))).toEqual([]);
  }
  expect(removals).toBeGreaterThan(20);
});

test('the outline of every collider in the Court lies on that collider', () => {
  const game = newGame();
  play(game, 2);
  for (const body of listBodies(game.physics)) {
    const sketch = new Sketch();
    sketch.shape(body.shape, body, { color: GROUP_COLORS[body.group] });
    const gaps = sketch.lines.map(({ to }) =>
      distance(to, nearestPointOn(game.physics, body.id, to)),
    );
    expect(gaps.length).toBeGreaterThanOrEqual(6);
    expect(Math.max(...gaps)).toBeLessThan(0.01);
  }
});

test('a resting crate presses on the floor with its weight, until it sleeps', () => {
  const game = emptyGame();
  const crate = placeProp(game, 'crate', vec3(4, 0, 0));
  const touches = () =>
    listTouches(game.physics).filter(({ first, second }) => [first, second].includes(crate.id));
  play(game, 0.3);
  const [{ impulse, normal, first, point }] = touches();
  const weightImpulse = (game.tuning.props.crateMass * game.tuning.world.gravity) / 60;
  expect(impulse / weightImpulse).toBeCloseTo(1, 1);
  expect(normal.y).toBeCloseTo(first === crate.id ? -1 : 1);
  expect(distance(point, vec3(4, 0, 0))).toBeLessThan(0.05);

  play(game, 4);
  expect(touches()).toEqual([]);
  expect(countBodies(game.physics).asleep).toBe(1);
});

test('a harder landing gets a longer contact arrow', () => {
  const [soft, hard] = [3, 12].map((speed) => {
    const game = emptyGame({ at: vec3(20, 0, 0) });
    fling(game, placeProp(game, 'ball', vec3(0, 0.3, 0)), 0, -speed, 0);
    let longest = 0;
    for (let ticks = 0; ticks < 10; ticks++) {
      tick(game);
      const near = draw(game, 'Contacts').lines.filter(({ from }) => from.x < 5);
      longest = Math.max(longest, ...near.map(({ from, to }) => distance(from, to)));
    }
    return longest;
  });
  expect(hard).toBeGreaterThan(soft * 1.5);
});

test('a ray finds the nearest body, even one placed since the last tick', () => {
  const game = emptyGame();
  placeProp(game, 'crate', vec3(5, 0, -8));
  const near = placeProp(game, 'crate', vec3(5, 0, -4));
  const hit = firstBodyOnRay(game.physics, vec3(5, 0.3, 0), vec3(0, 0, -1));
  expect(hit).toMatchObject({ id: near.id, normal: { z: 1 } });
  expect(firstBodyOnRay(game.physics, vec3(5, 1, 0), vec3(0, 1, 0))).toBeNull();
});
