import { ImpactRecord, binBySpeed } from '../../src/debug/impacts/record';
import { placeProp } from '../../src/game/edits/staging';
import { restoreGame, saveGame } from '../../src/game/snapshot';
import { vec3 } from '../../src/math/vec3';
import { emptyGame, fling, keep, standFigure, tick } from '../game/support/stage';

function watch(game, ticks) {
  const record = new ImpactRecord();
  record.follow(game);
  for (let count = 0; count < ticks; count++) record.observe(game, tick(game));
  return record;
}

function crateAtPawn() {
  const game = emptyGame();
  standFigure(game, 'pawn', 8, 0);
  fling(game, placeProp(game, 'crate', vec3(5, 0.3, 0)), 20, 0, 0);
  return game;
}

test('the log names both bodies and their damage, even one that the impact destroyed', () => {
  const game = crateAtPawn();
  const hit = watch(game, 30).meetings.find(({ outcome }) => outcome === 'harmful');
  const damages = Object.fromEntries(hit.parties.map(({ name, damage }) => [name, damage]));
  expect(game.state.figures).toEqual([]);
  expect(damages.crate).toBe(0);
  expect(damages.pawn).toBeGreaterThan(0);
  expect(hit.closingSpeed).toBeCloseTo(20, 0);
});

test('a landing under the threshold is counted once, at its speed', () => {
  const game = emptyGame({ tuning: { world: { bounce: 0 } } });
  placeProp(game, 'crate', vec3(5, 0.4, 0));
  const { meetings } = watch(game, 90);
  expect(meetings.map(({ outcome }) => outcome)).toEqual(['soft']);
  const speed = Math.sqrt(2 * game.tuning.world.gravity * 0.4);
  expect(Math.abs(meetings[0].closingSpeed - speed)).toBeLessThan(0.4);
});

test('rewinding forgets the impacts that have not happened yet', () => {
  const game = crateAtPawn();
  const saved = saveGame(game);
  const record = watch(game, 30);
  expect(record.meetings).not.toEqual([]);
  record.follow(keep(restoreGame(saved)));
  expect(record.meetings).toEqual([]);
});

test('the last bin of the histogram takes all that is faster', () => {
  const meetings = [1.2, 1.9, 3.5, 400].map((closingSpeed) => ({ closingSpeed, outcome: 'soft' }));
  expect(binBySpeed(meetings, 4).map(({ soft }) => soft)).toEqual([0, 2, 0, 2]);
});
