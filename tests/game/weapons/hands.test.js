import { FRAME_HEIGHT, fireFrame } from '../../../src/game/bots/frame-shots';
import { overturnBot } from '../../../src/game/bots/states';
import { figureCenter } from '../../../src/game/core/body-specs';
import { BUTTON } from '../../../src/game/core/command';
import { placeBot, placeProp, strike } from '../../../src/game/edits/staging';
import { fireOrb } from '../../../src/game/weapons/orbs';
import { UP, distance, vec3 } from '../../../src/math/vec3';
import {
  WALL,
  emptyCourt,
  emptyGame,
  golemOf,
  grab,
  throwAt,
  hitsOn,
  lookAt,
  ofType,
  play,
  playUntil,
  standFigure,
  stun,
  tick,
} from '../support/stage.js';

const BOTH = BUTTON.bolt | BUTTON.orb;
const shots = (events, hand) => ofType(events, 'shot').filter((shot) => shot.hand === hand);

test('both hands fire together, every 0.28 s and every 1.2 s, from a fixed pool', () => {
  const game = emptyGame();
  const pool = [...game.state.bolts];
  const events = play(game, 12, { buttons: BOTH, pitch: 0.8 });
  expect(shots(events, 'bolt')).toHaveLength(43);
  expect(shots(events, 'orb')).toHaveLength(10);
  expect(game.state.bolts.every((bolt, index) => bolt === pool[index])).toBe(true);
});

test.each([4, 12, 24])('both hands hit the point under the crosshair at %d m', (range) => {
  const game = emptyGame({ tuning: { bolt: { damage: 100 } } });
  const king = standFigure(game, 'king', 2, -range);
  tick(game);
  const view = lookAt(game, figureCenter(king));
  const events = [...tick(game, { ...view, buttons: BOTH }), ...play(game, 1.2, view)];
  expect(golemOf(game).aimTarget).toBe('figure');
  expect(hitsOn(events, king)).toHaveLength(2);
  for (const { position } of hitsOn(events, king)) {
    expect(distance(position, golemOf(game).aimPoint)).toBeLessThan(0.35);
  }
});

test('a blast launches a prop and bowls a bot over, but spares a figure beside it', () => {
  const game = emptyGame({ at: vec3(0, 0, 20) });
  const crate = placeProp(game, 'crate', vec3(1.2, 0, 0));
  const bot = placeBot(game, 'roller', vec3(-1.3, 0, 0));
  const pawn = standFigure(game, 'pawn', 0, -1.2);
  fireOrb(game, golemOf(game).id, vec3(0, 0.6, 0), vec3(0, -20, 0));
  play(game, 0.3);
  expect(crate.motion.position.x).toBeGreaterThan(2.5);
  expect(bot.mode).toBe('overturned');
  expect(pawn.hp).toBe(pawn.maxHp);
});

test('nothing is grabbed from afar, from behind, or through the wall', () => {
  const game = emptyCourt({ at: vec3(WALL.face - 1, 0, WALL.z) });
  for (const x of [WALL.back + 1, WALL.face - 3]) placeProp(game, 'crate', vec3(x, 0, WALL.z));
  placeProp(game, 'crate', vec3(WALL.face - 0.6, 0, WALL.z - 6));
  tick(game);
  tick(game, { yaw: -1, buttons: BUTTON.grab });
  expect(golemOf(game)).toMatchObject({ heldId: null, grabbableId: null });
});

test('only an overturned bot can be grabbed, and the grip lets go if it dies', () => {
  const game = emptyGame();
  const bot = placeBot(game, 'framer', vec3(0, 0, -3));
  tick(game, { buttons: BUTTON.grab });
  expect(golemOf(game).heldId).toBeNull();
  overturnBot(game, bot);
  grab(game);
  play(game, 3);
  expect(golemOf(game).heldId).toBe(bot.id);
  strike(game, bot, 1000, UP);
  tick(game);
  expect(golemOf(game).heldId).toBeNull();
});

test('a crate that is held in front stops a frame', () => {
  const game = emptyGame();
  placeProp(game, 'crate', vec3(0, 0, -3));
  grab(game);
  play(game, 0.6, { buttons: BUTTON.grab });
  fireFrame(game, vec3(0, FRAME_HEIGHT, -8), Math.PI, 11);
  expect(ofType(play(game, 1, { buttons: BUTTON.grab }), 'frameEnded')).toHaveLength(1);
  expect(golemOf(game).hp).toBe(12);
});

test('a thrown crate kills a bot, for double points', () => {
  const game = emptyGame();
  placeProp(game, 'crate', vec3(0, 0, -3));
  const bot = stun(placeBot(game, 'roller', vec3(3, 0, -10)));
  grab(game);
  throwAt(game, bot.motion.position);
  expect(ofType(play(game, 1), 'botKilled')).toMatchObject([{ cause: 'impact', points: 200 }]);
});

test('a thrown crate opens the shield for 3 s, in which the core can be hit', () => {
  const game = emptyGame({ at: vec3(0, 0, -10) });
  const { sphere } = game.state;
  placeProp(game, 'crate', vec3(0, 0, -13));
  grab(game);
  throwAt(game, sphere.position);
  playUntil(game, () => sphere.opened.left > 0, 2);
  play(game, 2.9);
  strike(game, sphere, 10, UP);
  play(game, 0.2);
  strike(game, sphere, 10, UP);
  expect(sphere.core).toBe(sphere.maxCore - 10);
});

test.each(['bolt', 'orb'])('a %s does the damage that its golem had as it fired', (hand) => {
  const game = emptyGame();
  const king = standFigure(game, 'king', 1, -15);
  tick(game);
  const view = lookAt(game, vec3(1, 1.5, -15));
  const stats = golemOf(game).stats[hand];
  stats.damage = 7;
  tick(game, { ...view, buttons: BUTTON[hand] });
  stats.damage = 1;
  play(game, 1, view);
  expect(king.maxHp - king.hp).toBe(7);
});
