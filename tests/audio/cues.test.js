import { gridFromText } from '../../src/arena/grid';
import { bearingDegrees, nextCaptions } from '../../src/audio/captions';
import { createCueQueue } from '../../src/audio/cue-queue';
import { cuesOf } from '../../src/audio/event-cues';
import { moodOf } from '../../src/audio/score';
import { SOUNDS } from '../../src/audio/sounds/sounds';
import { stepGame } from '../../src/game/game';
import { createPilot } from '../../src/game/pilots/pilot';
import { vec3 } from '../../src/math/vec3';
import { PLAIN, emptyGame, newGame, tick } from '../game/support/stage';

const floorOf = (letter) => ({ ...PLAIN, ...gridFromText(Array(60).fill(letter.repeat(60))) });

test('a fight gives only playable cues, and danger that follows the bots and rests', () => {
  const game = newGame();
  const pilot = createPilot('expert', 1);
  const queue = createCueQueue();
  const cues = [];
  const dangers = [moodOf(game.state).danger];
  while (game.state.tick < 600) {
    queue.observe(game, stepGame(game, [pilot.command(game)]));
    cues.push(...queue.take());
    dangers.push(moodOf(game.state).danger);
  }
  const isPlayable = ({ name, gain = 1, rate = 1 }) =>
    SOUNDS[name] && gain > 0 && rate > 0.5 && rate < 2;
  expect(cues.filter((cue) => !isPlayable(cue))).toEqual([]);
  expect(new Set(cues.map(({ name }) => name)).size).toBeGreaterThan(10);
  expect(Math.max(...dangers)).toBeGreaterThan(dangers[0] + 0.1);
  game.state.round.stage = 'breather';
  expect(moodOf(game.state).danger).toBe(0);
});

test.each([
  ['-', 'plainStep'],
  ['i', 'iceStep'],
  ['g', 'grassStep'],
  ['=', 'planksStep'],
])('walking on %s sounds like %s', (letter, name) => {
  const game = emptyGame({ arena: floorOf(letter) });
  const queue = createCueQueue();
  const heard = new Set();
  for (let i = 0; i < 120; i++) {
    queue.observe(game, tick(game, { advance: 1 }));
    queue.take().forEach((cue) => heard.add(cue.name));
  }
  expect([...heard]).toEqual([name]);
});

test('after a long step only the last moment is heard', () => {
  const game = emptyGame();
  const queue = createCueQueue();
  for (let i = 0; i < 600; i++) queue.observe(game, i % 60 === 59 ? [{ type: 'ringFired' }] : []);
  expect(queue.take()).toHaveLength(1);
  expect(queue.take()).toEqual([]);
});

test('an impact sounds like its materials, and louder and deeper the harder it is', () => {
  const game = newGame();
  const crate = game.state.props.find(({ prop }) => prop === 'crate');
  const impact = {
    type: 'impact',
    ids: [crate.id, -1],
    kinds: ['prop', 'ground'],
    position: vec3(),
  };
  const onIce = (impulse) => cuesOf({ ...impact, impulse }, { ...game, arena: floorOf('i') });
  expect(onIce(50).map(({ name }) => name)).toEqual(['woodImpact', 'glassImpact']);
  expect(onIce(800)[0].gain).toBeGreaterThan(1.5 * onIce(50)[0].gain);
  expect(onIce(800)[0].rate).toBeLessThan(onIce(50)[0].rate);
});

test('the new moves sound by their weight, charge, count and trick', () => {
  const game = emptyGame();
  const playerId = game.state.players[0].id;
  const heard = (type, facts) => cuesOf({ type, playerId, position: vec3(), ...facts }, game);
  const threw = (mass, charge) => heard('threw', { mass, charge })[0];
  expect(threw(75, 1).rate).toBeLessThan(threw(25, 1).rate);
  expect(threw(25, 1).gain).toBeGreaterThan(threw(25, 0.1).gain);

  const rose = (count) => heard('shardRose', { count });
  expect(rose(9)[0].rate).toBeGreaterThan(rose(2)[0].rate);
  expect(rose(12).map(({ name }) => SOUNDS[name].caption)).toContain('Orbit full');

  const crash = { ids: [5, 6], kinds: ['prop', 'bot'] };
  const thud = (impulse) =>
    heard('impact', { ...crash, impulse }).find(({ name }) => name === 'thud');
  expect(thud(100)).toBeUndefined();
  expect(thud(900).gain).toBeGreaterThan(2 * thud(300).gain);

  const names = [
    ...['chargeBegan', 'chargeFull', 'orbitSpent', 'uprooted', 'shardFired'].map((type) =>
      heard(type),
    ),
    ...['pierce', 'glance', 'hook'].map((trick) => heard('shardTurned', { trick })),
    ...[true, false].map((isRefill) => heard('coinTaken', { coin: 'rate', isRefill })),
  ].map(([{ name }]) => name);
  expect(new Set(names.map((name) => SOUNDS[name]?.layers).filter(Boolean)).size).toBe(10);
});

test('a caption points at its source, outlasts lesser news, and ends', () => {
  const names = [
    'sniperWindup',
    'rollerForms',
    'framerForms',
    'leaperForms',
    'wardenForms',
    'bolt',
  ];
  const captions = nextCaptions(
    [],
    names.map((name) => ({ name, position: vec3(5, 0, 0) })),
    0,
  );
  expect(captions).toHaveLength(4);
  expect(captions[0].text).toBe('Sniper aims');
  expect(bearingDegrees(captions[0], { eye: vec3(), yaw: 0 })).toBe(90);
  expect(bearingDegrees(captions[0], { eye: vec3(), yaw: Math.PI })).toBe(-90);
  expect(nextCaptions(captions, [], 120)).toEqual([]);
});
