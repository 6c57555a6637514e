import { createGame, freeGame } from '../../src/game/game';
import { vec3 } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { progressIn } from '../../src/ui/gambits/families';
import { createFeedback, noteEvents } from '../../src/ui/hud/feedback';
import { objectiveOf } from '../../src/ui/hud/objective';
import { findThreats } from '../../src/ui/hud/threats';
import { chooseWarning, ringAlertOf } from '../../src/ui/hud/warning';

let state;

beforeAll(loadPhysics);
beforeEach(() => {
  const game = createGame({ seed: 1 });
  state = JSON.parse(JSON.stringify(game.state));
  freeGame(game);
});

test('the objective follows the round', () => {
  expect(objectiveOf(state)).toMatch(/Shoot the sphere/);
  state.sphere.shield = 0;
  expect(objectiveOf(state)).toMatch(/core/);
  state.round.stage = 'sweep';
  state.botQueue = ['roller', 'framer'];
  expect(objectiveOf(state)).toBe('Destroy the last 2 bots');
  state.round.stage = 'breather';
  state.round.breather.left = 100;
  expect(objectiveOf(state)).toBe('Round 2 in 2');
});

test('the call to jump comes just before the ring does, and ends when it has passed', () => {
  const [player] = state.players;
  const { x, z } = player.motion.position;
  const alertAt = (radius) => {
    state.rings = [{ center: vec3(x, 0, z - 20), radius, previousRadius: radius - 0.15 }];
    return ringAlertOf(state, player);
  };
  expect([5, 18, 21].map(alertAt)).toEqual(['coming', 'now', null]);
});

test.each([
  ['in view gets no arrow', { x: 0.9, y: 0.2, isBehind: false }, []],
  ['off the right side gets an arrow to the right', { x: 1.5, y: 0, isBehind: false }, [90]],
  ['behind on the left gets an arrow down and left', { x: -0.1, y: 0.2, isBehind: true }, [-135]],
])('a bot %s', (_name, onScreen, degrees) => {
  state.bots = [{ kind: 'bot', id: 1, mode: 'hunting', motion: { position: vec3() } }];
  expect(findThreats(state, () => onScreen, 2).map((threat) => threat.degrees)).toEqual(degrees);
});

const kill = (style, points) => ({ type: 'botKilled', style, points, links: 1 });

test('a burst of plain kills keeps the last four callouts', () => {
  const feedback = createFeedback();
  noteEvents(
    feedback,
    9,
    [1, 2, 3, 4, 5].map((points) => kill('shot', points)),
  );
  expect(feedback.rewards.map(({ points }) => points)).toEqual([2, 3, 4, 5]);
  expect(feedback.accolade).toBeNull();
});

test('a line with no points takes the place of its twin', () => {
  const feedback = createFeedback();
  const refill = { type: 'coinTaken', coin: 'jump', isRefill: true };
  noteEvents(feedback, 1, [refill, kill('shot', 100)]);
  noteEvents(feedback, 9, [refill]);
  expect(feedback.rewards).toMatchObject([{ points: 100 }, { text: 'Orbit refilled', tick: 9 }]);
});

test('a physics kill is called out by its cause, and quick ones add up', () => {
  const feedback = createFeedback();
  noteEvents(feedback, 9, [kill('ringOut', 200)]);
  expect(feedback.accolade).toMatchObject({ title: 'Ring-out!', points: 200 });
  noteEvents(feedback, 20, [kill('impact', 400)]);
  expect(feedback.accolade).toMatchObject({ title: 'Multi-kill!', points: 600 });
  noteEvents(feedback, 99, [kill('chain', 600)]);
  expect(feedback.accolade).toMatchObject({ title: 'Chain reaction!', points: 600 });
});

test('the crosshair marks harm to a target, and not a miss or a hit on the golem', () => {
  const feedback = createFeedback();
  const hit = (target, damage) => [{ type: 'hit', cause: 'impact', target, damage }];
  noteEvents(feedback, 1, hit('bot', 1));
  noteEvents(feedback, 2, hit('bot', 0));
  noteEvents(feedback, 3, hit('player', 1));
  expect(feedback.hitTick).toBe(1);
});

describe('the warning', () => {
  const warn = (knowsRings = false) => chooseWarning(state, state.players[0], knowsRings);

  function sendRing(radius) {
    const { x, z } = state.players[0].motion.position;
    state.rings = [{ center: vec3(x, 0, z - 20), radius, previousRadius: radius - 0.15 }];
  }

  test('is only ever the most urgent', () => {
    expect(warn().shown).toBeUndefined();
    sendRing(5);
    expect(warn().shown.text).toMatch(/get ready/);
    state.fields.find(({ preset }) => preset === 'well').phase = 'warning';
    expect(warn().shown.text).toMatch(/gravity well/);
    state.chess.eruption = { pattern: 'bishop' };
    expect(warn().shown.text).toMatch(/bishop.*lit squares/);
    sendRing(18);
    expect(warn().shown.text).toBe('Jump!');
  });

  test('of a ring is left to screen readers once rings are known, and hides no other', () => {
    sendRing(18);
    expect(warn(true)).toEqual({ quiet: { kind: 'jump', text: 'Jump!' } });
    state.chess.eruption = { pattern: 'rook' };
    expect(warn(true).shown.text).toMatch(/rook/);
  });
});

test('a coin whose kind is capped says what it gives, before and after it is taken', () => {
  state.coins = [{ coin: 'jump' }];
  expect(objectiveOf(state)).toMatch(/floats away/);
  state.players[0].stats.capped.jump = true;
  expect(objectiveOf(state)).toMatch(/refill your orbit/);
  const feedback = createFeedback();
  const taken = [false, true].map((isRefill) => ({ type: 'coinTaken', coin: 'jump', isRefill }));
  noteEvents(feedback, 1, taken);
  expect(feedback.rewards.map(({ text }) => text)).toEqual(['Jump height up', 'Orbit refilled']);
});

describe('in Gambit', () => {
  const warning = () => chooseWarning(state, state.players[0], true).shown?.text;
  const beside = (metres) => {
    const { x, z } = state.players[0].motion.position;
    return vec3(x + metres, 0, z);
  };

  test('the objective says how to break a sealed shield, and how to beat a boss', () => {
    state.coins = [{ coin: 'jump' }];
    state.sphere.isSealed = true;
    expect(objectiveOf(state)).toBe('Throw the crate at the sphere');
    state.giant = { piece: 'knight', act: 'resting' };
    expect(objectiveOf(state)).toMatch(/as it lands/);
    state.giant.act = 'stunned';
    expect(objectiveOf(state)).toMatch(/toppled/);
  });

  test('a move is warned of only where it strikes, and the Rook is wider than its lane', () => {
    state.pieceMove = { figureId: state.figures[0].id, to: beside(1.2) };
    expect(warning()).toBeUndefined();
    state.pieceMove.to = beside(0.8);
    expect(warning()).toContain(`${state.figures[0].piece} takes your square`);
    state.pieceMove = null;
    state.giant = { piece: 'king', squares: [beside(2)] };
    expect(warning()).toBeUndefined();
    state.giant.piece = 'rook';
    expect(warning()).toMatch(/leave its lane/);
  });

  test('a boss’s fall is called by its name', () => {
    const feedback = createFeedback();
    noteEvents(feedback, 1, [{ type: 'coreDied' }, { type: 'giantDied', piece: 'knight' }]);
    expect(feedback.banner.title).toBe('The Knight falls');
  });

  test('a boss’s name is not covered by its round’s, nor by a promotion', () => {
    const feedback = createFeedback();
    noteEvents(feedback, 1, [
      { type: 'gambitTaken', gambit: 'pegasus', family: 'knight', isPromotion: true },
      { type: 'giantRose', piece: 'rook' },
      { type: 'roundStarted', round: 3 },
    ]);
    expect([feedback.banner.title, feedback.accolade.detail]).toEqual(['The Rook', 'Pegasus']);
  });

  test('only the third card of a family promises its promotion', () => {
    const held = ['stomp', 'meteor', 'thermal', 'pegasus'];
    const promised = [1, 2, 4].map(
      (count) => progressIn('knight', held.slice(0, count)).promotion?.id,
    );
    expect(promised).toEqual([undefined, 'pegasus', undefined]);
  });
});
