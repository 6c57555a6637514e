import {
  BUTTON,
  TICKS_PER_SECOND,
  buttonsForChoice,
  encodeCommand,
} from '../../../src/game/core/command';
import { strike } from '../../../src/game/edits/staging';
import { giveGambit, openDraft } from '../../../src/game/gambits/draft';
import { GAMBITS, GAMBIT_IDS } from '../../../src/game/gambits/table';
import { stepGame } from '../../../src/game/game';
import { joinParty, leaveParty } from '../../../src/game/golem/party';
import { statsFrom } from '../../../src/game/upgrades/upgrades';
import { UP, distance } from '../../../src/math/vec3';
import { eventsOf, gameWith } from '../support/gambits.js';
import { golemOf, ofType, play, playUntil, standFigure, tick } from '../support/stage.js';

const CARDS = GAMBIT_IDS.filter((id) => GAMBITS[id].price);
const OF_PAWNS = CARDS.filter((id) => GAMBITS[id].family === 'pawn');

/** The first round has been won, and its breather is over. Each golem has 5 HP. */
function drafting(ids = [], options = {}, prepare = () => {}) {
  const game = gameWith(ids, {
    mode: 'gambit',
    tuning: { round: { breatherSeconds: 0.1, healing: 0 } },
    ...options,
  });
  const { state } = game;
  for (const golem of state.players) golem.hp = 5;
  prepare(game, state.players);
  Object.assign(state.sphere, { isSealed: false, shield: 0 });
  strike(game, state.sphere, 1e6, UP);
  const isOpen = () => eventsOf(game, 'draftOpened').length > 0;
  for (let left = 60; left > 0 && !isOpen(); left--) {
    for (const bot of [...state.bots]) strike(game, bot, 1e6, UP);
    tick(game);
  }
  expect(state.round.stage).toBe('draft');
  return { game, state, golems: state.players, golem: state.players[0] };
}

/** A choice, or null, for each golem. */
function choose(game, ...choices) {
  const commands = choices.map((choice) =>
    encodeCommand({ buttons: choice === null ? 0 : buttonsForChoice(choice) }),
  );
  return stepGame(game, commands);
}

/** All the cards of so many deals. */
function deal(game, times) {
  return Array.from({ length: times }, () => {
    openDraft(game);
    return golemOf(game).offer;
  }).flat();
}

test.each([0, 1, 2])(
  'a draft offers three cards, and taking card %i starts the next round',
  (place) => {
    const { game, state, golem } = drafting();
    const { offer } = golem;
    expect(new Set(offer).size).toBe(3);
    const events = choose(game, place);
    expect(golem).toMatchObject({ gambits: [offer[place]], offer: [], hp: 5 });
    expect(ofType(events, 'gambitTaken')).toMatchObject([
      { gambit: offer[place], isPromotion: false },
    ]);
    expect(state.round).toMatchObject({ number: 2, stage: 'fight' });
  },
);

test('every card can come, but for promotions and those that are held', () => {
  const { game } = drafting(['splinter', 'flail']);
  const unheld = CARDS.filter((id) => id !== 'splinter' && id !== 'flail');
  expect(new Set(deal(game, 200))).toEqual(new Set(unheld));
});

test('broken pieces make their family likelier, and more than three add nothing', () => {
  const pawnCards = (broken) => {
    const { game } = drafting([], {}, (staged) => {
      standFigure(staged, 'king', 9, 9);
      for (let index = 0; index < broken; index++)
        strike(staged, standFigure(staged, 'pawn', 2 * index - 8, -8), 99, UP);
      staged.state.botQueue.length = 0;
    });
    return deal(game, 2000).filter((id) => OF_PAWNS.includes(id)).length / 6000;
  };
  const [none, one, three, eight] = [0, 1, 3, 8].map(pawnCards);
  expect(Math.abs(none - 1 / 6)).toBeLessThan(0.02);
  expect(one).toBeGreaterThan(none + 0.02);
  expect(three).toBeGreaterThan(one + 0.04);
  expect(Math.abs(eight - three)).toBeLessThan(0.02);
});

describe('no card cancels a boon that is held, or has one that a held price cancels', () => {
  const CLASHES = {
    shortFuse: ['coldSnap', 'bankShot', 'undertow', 'cluster'],
    escort: ['meteor', 'blackIce', 'batteringRam', 'rampart'],
  };

  test('for every gambit, just its clashes are left out', () => {
    const { game, golem } = drafting();
    for (const id of CARDS) {
      golem.gambits = [id];
      const dealt = new Set(deal(game, 200));
      const cancelling = Object.keys(CLASHES).filter((other) => CLASHES[other].includes(id));
      const missing = CARDS.filter((other) => other !== id && !dealt.has(other));
      expect([id, missing]).toEqual([id, CLASHES[id] ?? cancelling]);
    }
  });

  test('whatever answers a dash, or changes the numbers of the dash or the orb, says that it needs them', () => {
    const game = gameWith([]);
    const statsWith = (ids) => statsFrom(game, golemOf(game).upgrades, ids);
    const plain = statsWith([]);
    const needOf = (id) => {
      const { orb, golem } = statsWith([id]);
      if (JSON.stringify(orb) !== JSON.stringify(plain.orb)) return 'orb';
      return GAMBITS[id].boon.own?.dashed || golem.dashCooldown !== plain.golem.dashCooldown
        ? 'dash'
        : undefined;
    };
    const needy = GAMBIT_IDS.filter(needOf);
    expect(needy.length).toBeGreaterThan(0);
    expect(needy.map((id) => GAMBITS[id].needs)).toEqual(needy.map(needOf));
  });
});

test('the third of a family brings its promotion, once', () => {
  const { game, golem } = drafting(['splinter', 'stomp', 'chisel']);
  expect(golem.gambits).toHaveLength(3);
  golem.offer = ['caltrops'];
  expect(ofType(choose(game, 0), 'gambitTaken')).toMatchObject([
    { gambit: 'caltrops', isPromotion: false },
    { gambit: 'pawnStorm', isPromotion: true },
  ]);
  giveGambit(game, golem, 'shrapnel');
  expect(golem.gambits.slice(3)).toEqual(['caltrops', 'pawnStorm', 'shrapnel']);
});

test.each([
  [5, 6],
  [12, 12],
])('declining takes nothing, and heals from %i HP to %i', (before, after) => {
  const { game, state, golem } = drafting();
  golem.hp = before;
  expect(ofType(choose(game, 'decline'), 'gambitDeclined')).toHaveLength(1);
  expect(golem).toMatchObject({ gambits: [], hp: after });
  expect(state.round.number).toBe(2);
});

test.each([
  [2, 0, 5],
  [3, 1, 6],
  [4, 1, 5],
])('declining after round %i with %i gambits leaves %i of 5 HP', (round, count, after) => {
  const { game, state, golem } = drafting(GAMBIT_IDS.slice(0, count));
  state.round.number = round;
  golem.hp = 5;
  choose(game, 'decline');
  expect(golem.hp).toBe(after);
});

test('alone the draft waits, and the golem neither moves nor fires', () => {
  const { game, state, golem } = drafting();
  const before = { ...golem.motion.position };
  const events = play(game, 21, { advance: 1, buttons: BUTTON.bolt | BUTTON.jump });
  expect([state.round.stage, golem.offer.length]).toEqual(['draft', 3]);
  expect(distance(golem.motion.position, before)).toBeLessThan(0.01);
  expect(ofType(events, 'shot')).toEqual([]);
});

describe('in a party', () => {
  const PARTY = { playerCount: 2 };

  test('each takes one card of its own, and the round starts when the last has', () => {
    const { game, state, golems } = drafting([], PARTY);
    const offers = golems.map(({ offer }) => offer);
    expect(offers[0]).not.toEqual(offers[1]);
    choose(game, 0, null);
    choose(game, 1, null);
    expect(state.round.stage).toBe('draft');
    choose(game, null, 2);
    expect(golems.map(({ gambits }) => gambits)).toEqual([[offers[0][0]], [offers[1][2]]]);
    expect(state.round.number).toBe(2);
  });

  test('one that has not chosen after 20 s declines', () => {
    const { game, state, golems } = drafting([], PARTY);
    const opened = state.tick;
    choose(game, 0, null);
    playUntil(game, () => state.round.number === 2, 25);
    expect(state.tick - opened).toBe(20 * TICKS_PER_SECOND);
    expect(golems.map(({ gambits, hp }) => [gambits.length, hp])).toEqual([
      [1, 5],
      [0, 6],
    ]);
  });

  test('one that is down stands up and chooses, and gains by declining', () => {
    const { game, golems } = drafting([], PARTY, (_, [, friend]) => (friend.hp = 0));
    expect(golems[1].offer).toHaveLength(3);
    choose(game, 0, 'decline');
    expect(golems[1].hp).toBe(game.tuning.party.reviveHp + 1);
  });

  test('one that is back in time gets cards, and so does one that is new', () => {
    const { game, state, golems } = drafting([], PARTY, (staged) => leaveParty(staged, 1));
    joinParty(game, 1);
    joinParty(game);
    choose(game, 0, null, null);
    expect(state.round.stage).toBe('draft');
    choose(game, null, 1, 2);
    expect([state.round.number, ...golems.map(({ gambits }) => gambits.length)]).toEqual([
      2, 1, 1, 1,
    ]);
  });

  test('leaving and coming back brings no second card, and nobody heals while away', () => {
    const { game, state, golems } = drafting([], { playerCount: 3 });
    choose(game, null, 0, null);
    leaveParty(game, 1);
    joinParty(game, 1);
    leaveParty(game, 2);
    expect(golems[1].offer).toEqual([]);
    playUntil(game, () => state.round.number === 2, 25);
    expect(golems.map(({ hp }) => hp)).toEqual([6, 5, 5]);
  });

  test('when one leaves, the clock stops for the other, and its cards wait for its return', () => {
    const { game, state, golems } = drafting([], PARTY);
    play(game, 1);
    leaveParty(game, 1);
    play(game, 20);
    expect(golems.map(({ offer }) => offer.length)).toEqual([3, 3]);
    choose(game, 0, null);
    expect(state.round.number).toBe(2);
  });
});

test('a short deck offers what is left, and a card that is not there cannot be taken', () => {
  const { game, state, golem } = drafting(CARDS.filter((id) => id !== 'mirror'));
  expect(golem.offer).toEqual(['mirror']);
  choose(game, 2);
  expect(state.round.stage).toBe('draft');
  choose(game, 0);
  expect(golem.gambits).toHaveLength(GAMBIT_IDS.length);
});

test('an empty deck heals as declining does, and does not wait', () => {
  const { game, state, golem } = drafting(GAMBIT_IDS);
  tick(game);
  expect([state.round.number, golem.hp]).toEqual([2, 6]);
});
