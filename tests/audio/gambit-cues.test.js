import { createCueQueue } from '../../src/audio/cue-queue';
import { cuesOf } from '../../src/audio/event-cues';
import { moodOf, notesAt } from '../../src/audio/score';
import { RANK } from '../../src/audio/sounds/instruments';
import { SOUNDS } from '../../src/audio/sounds/sounds';
import { jumpToRound } from '../../src/game/edits/staging';
import { GAMBITS } from '../../src/game/gambits/table';
import { stepGame } from '../../src/game/game';
import { createPilot } from '../../src/game/pilots/pilot';
import { GIANTS, MARKS, ZONES } from '../../src/game/view/names';
import { vec3 } from '../../src/math/vec3';
import { golemOf, newGame } from '../game/support/stage';

const gambitGame = (options) => newGame({ mode: 'gambit', ...options });
const cuesFor = (game, type, facts) => cuesOf({ type, position: vec3(), ...facts }, game);
const namesFor = (...given) => cuesFor(...given).map(({ name }) => name);
const isWarning = (name) => SOUNDS[name].rank === RANK.warning;

function actOf(game, gambit, isPrice = false) {
  const [ownerId, { family }] = [golemOf(game).id, GAMBITS[gambit]];
  return { type: 'gambitActed', ownerId, gambit, family, isPrice, position: vec3() };
}

test('no two gambits of a family sound alike, and none outranks a warning', () => {
  const game = gambitGame();
  const heard = Object.keys(GAMBITS).flatMap((id) => {
    golemOf(game).gambits = Object.keys(GAMBITS).filter(
      (other) => GAMBITS[other].family === GAMBITS[id].family,
    );
    return [false, true].flatMap((isPrice) => cuesOf(actOf(game, id, isPrice), game));
  });
  const voices = new Set(heard.map(({ name, rate }) => `${name} ${rate}`));
  expect(voices.size).toBe(2 * Object.keys(GAMBITS).length);
  expect(heard.filter(({ name }) => SOUNDS[name].rank > RANK.action)).toEqual([]);
});

test('a gambit that keeps acting softens, and is whole again after a rest', () => {
  const game = gambitGame();
  const queue = createCueQueue();
  const act = actOf(game, Object.keys(GAMBITS)[0]);
  const gains = [];
  for (let i = 0; i <= 200; i++) {
    queue.observe(game, [0, 15, 200].includes(i) ? [act] : []);
    gains.push(...queue.take().map(({ gain }) => gain));
  }
  expect(gains).toEqual([1, expect.any(Number), 1]);
  expect(gains[1]).toBeLessThan(0.5);
});

test('each mark, zone and deed of a boss has its own sound, and a caption if it warns', () => {
  const game = gambitGame();
  const deeds = ['Rose', 'Warned', 'Moved', 'Landed', 'Stunned', 'Mended', 'Phased', 'Died'];
  const names = [
    ...MARKS.map((mark) => namesFor(game, 'marked', { mark })),
    ...ZONES.map((zone) => namesFor(game, 'zoneOpened', { zone })),
    ...GIANTS.flatMap((piece) => deeds.map((deed) => namesFor(game, `giant${deed}`, { piece }))),
    ...['moveShown', 'promoted', 'slabHurled'].map((type) => namesFor(game, type)),
  ].flat();
  expect(new Set(names).size).toBe(MARKS.length + ZONES.length + 3 * deeds.length + 3);
  expect(names.filter((name) => isWarning(name) && !SOUNDS[name].caption)).toEqual([]);
  const warned = ZONES.filter((zone) => namesFor(game, 'zoneOpened', { zone }).some(isWarning));
  expect(warned).toEqual(['fire', 'bomb', 'tremor', 'ray', 'target']);
});

test('a sealed shield, a capture and a golem’s own shock wave have sounds of their own', () => {
  const game = gambitGame();
  const { id } = golemOf(game);
  const shot = { target: 'sphere', cause: 'bolt', shielded: true };
  expect(namesFor(game, 'hit', shot)).toEqual(['shieldShrugs']);
  game.state.sphere.isSealed = false;
  expect(namesFor(game, 'hit', shot)).toEqual(['shieldHit']);
  const capture = { target: 'player', targetId: id, cause: 'capture', damage: 1 };
  expect(namesFor(game, 'hit', capture)).toEqual(['captured']);
  expect(namesFor(game, 'shockWave', { playerId: id }).map(isWarning)).toEqual([false]);
  expect(namesFor(game, 'shockWave', { playerId: null }).map(isWarning)).toEqual([true]);
});

test('an ally neither warns nor stirs the music, and a draft is calm', () => {
  const game = gambitGame();
  const { state } = game;
  const heardWith = (bots) => {
    const world = { ...game, state: { ...state, bots } };
    const names = ['botWindup', 'botAttacked'].flatMap((type) =>
      namesFor(world, type, { id: 900, bot: 'roller' }),
    );
    return { warnings: names.filter(isWarning).length, danger: moodOf(world.state).danger };
  };
  const { danger } = heardWith([]);
  expect(heardWith([{ id: 900, allyOf: golemOf(game).id }])).toEqual({ warnings: 0, danger });
  const ofEnemy = heardWith([{ id: 900, allyOf: null }]);
  expect(ofEnemy.warnings).toBe(2);
  expect(ofEnemy.danger).toBeGreaterThan(danger);

  state.round.stage = 'draft';
  golemOf(game).hp = 1;
  const queue = createCueQueue();
  queue.observe(game, []);
  expect(queue.take()).toEqual([]);
  expect(moodOf(state)).toEqual({ theme: 'board', danger: 0 });
});

test.each([
  ['rook', 3, 'horn'],
  ['knight', 6, 'glassHarp'],
  ['king', 9, 'bell'],
])('a fight with the %s is heard, to a theme that builds until it dies', (piece, round, lead) => {
  const game = gambitGame();
  jumpToRound(game, round);
  const pilot = createPilot('expert', 1);
  const queue = createCueQueue();
  const cues = [];
  for (let i = 0; i < 480; i++) {
    queue.observe(game, stepGame(game, [pilot.command(game)]));
    cues.push(...queue.take());
  }
  expect(cues.map(({ name }) => name)).toContain(`${piece}Warns`);
  const isPlayable = ({ name, gain = 1, rate = 1 }) =>
    SOUNDS[name] && gain > 0 && rate > 0.5 && rate < 2;
  expect(cues.filter((cue) => !isPlayable(cue))).toEqual([]);

  const moodWith = (facts) => moodOf({ ...game.state, giant: { ...game.state.giant, ...facts } });
  const bands = [1, 2, 3].map((phase) => {
    const notes = Array.from({ length: 24 }, (_, step) => notesAt(step, moodWith({ phase })));
    return new Set(notes.flat().map(({ instrument }) => instrument));
  });
  expect(bands[0]).toContain(lead);
  expect(bands[1].size).toBeGreaterThan(bands[0].size);
  expect(bands[2].size).toBeGreaterThan(bands[1].size);
  expect(moodWith({ act: 'dead' }).theme).toBe('board');
});
