import { dealBlow } from '../../../src/game/combat/damage';
import { launchBy } from '../../../src/game/combat/strikes';
import { placePlayer, placeProp } from '../../../src/game/edits/staging';
import { giveGambit } from '../../../src/game/gambits/draft';
import { blast } from '../../../src/game/gambits/effects';
import { leaveParty } from '../../../src/game/golem/party';
import { MAX_HOOK_DEPTH } from '../../../src/game/upgrades/hooks';
import { refreshStats } from '../../../src/game/upgrades/upgrades';
import { UP, vec3 } from '../../../src/math/vec3';
import { dummy, fire, gameWith, harmTo, kill, throwProp } from '../support/gambits.js';
import { ofType, play, tick } from '../support/stage.js';

/** A game whose table holds only these boons. A bot lies ahead of the first golem. */
function gameOf(boons, options) {
  const game = gameWith([], options);
  const gambits = Object.entries(boons).map(([id, boon]) => [id, { family: 'pawn', boon }]);
  game.content = { ...game.content, gambits: Object.fromEntries(gambits) };
  return { game, golems: game.state.players, bot: dummy(game, 0, -9) };
}

function give(game, golem, ...ids) {
  for (const id of ids) giveGambit(game, golem, id);
}

test('hooks run event by event in table order, and only those of gambits that are held', () => {
  const calls = [];
  const noting = (name) => ({
    own: {
      hit: () => void calls.push(`${name} hit`),
      botKilled: () => void calls.push(`${name} kill`),
    },
  });
  const { game, golems, bot } = gameOf({
    z: noting('z'),
    unheld: noting('unheld'),
    a: noting('a'),
  });
  give(game, golems[0], 'a', 'z');
  kill(game, bot, 0.2);
  expect(calls).toEqual(['z hit', 'a hit', 'z kill', 'a kill']);
});

test('a hook that sets itself off stops at the cap', () => {
  const hit = (game, owner, event) =>
    void dealBlow(game, event.targetId, { ...event, carry: UP, playerId: owner.id });
  const { game, golems, bot } = gameOf({ echo: { own: { hit } } });
  give(game, golems[0], 'echo');
  fire(game, 'bolt', bot, 0.5);
  expect(harmTo(bot)).toBe(10 * (1 + MAX_HOOK_DEPTH));
});

describe('in a party of three, of whom two hold a gambit', () => {
  function party(type) {
    const heard = { own: [], any: [] };
    const noting = (list) => ({
      [type]: (game, owner) => void list.push(game.state.players.indexOf(owner)),
    });
    const staged = gameOf(
      { ear: { own: noting(heard.own), any: noting(heard.any) } },
      { playerCount: 3 },
    );
    const { game, golems } = staged;
    golems.forEach((_, index) => placePlayer(game, index, vec3(8 * index, 0, 0), 0));
    for (const golem of golems.slice(0, 2)) give(game, golem, 'ear');
    return { ...staged, heard };
  }

  function blastBy(game, golem, x) {
    blast(game, vec3(x, 1, 5), 1, 0, golem && launchBy(game, golem, 'blast'));
    tick(game);
  }

  test('an own hook hears its golem’s deeds, and an any hook hears each deed once', () => {
    const { game, golems, heard } = party('blast');
    for (const golem of golems) blastBy(game, golem, 0);
    expect(heard).toEqual({ own: [0, 1], any: [0, 1, 0] });
  });

  test('an any hook acts for the nearest holder that stands, or else for one that is down', () => {
    const { game, golems, heard } = party('blast');
    blastBy(game, null, 16);
    golems[1].hp = 0;
    blastBy(game, null, 16);
    golems[0].hp = 0;
    blastBy(game, null, 0);
    expect(heard).toEqual({ own: [], any: [1, 0, 0] });
  });

  test('ticks reach each holder that stands, and none that is away', () => {
    const { game, golems, heard } = party('tick');
    tick(game);
    golems[0].hp = 0;
    tick(game);
    leaveParty(game, 0);
    leaveParty(game, 1);
    tick(game);
    expect(heard).toEqual({ own: [0, 1, 1], any: [0, 1] });
  });
});

test.each(['bolt', 'orb'])('a fired %s keeps its traits when its owner loses them', (hand) => {
  const seen = [];
  const { game, golems, bot } = gameOf({
    fire: { apply: ({ traits }) => traits[hand].push('burning') },
    watcher: { own: { hit: (_, __, { traits }) => void seen.push(traits) } },
  });
  give(game, golems[0], 'fire', 'watcher');
  fire(game, hand, bot, 0);
  golems[0].gambits = ['watcher'];
  refreshStats(game, golems[0]);
  play(game, 0.35);
  expect(seen).toEqual([['burning']]);
});

test('the impacts of a thrown thing reach its thrower’s hooks, and those of a fall do not', () => {
  const met = [];
  const { game, golems, bot } = gameOf({
    watcher: { own: { impact: (_, __, { ids }) => void met.push(...ids) } },
  });
  give(game, golems[0], 'watcher');
  const fallen = placeProp(game, 'crate', vec3(9, 6, 0));
  const crate = throwProp(game, bot);
  play(game, 1);
  expect(met).toEqual(expect.arrayContaining([crate.id, bot.id]));
  expect(met).not.toContain(fallen.id);
});

test('a hook that acts in every tick is announced four times a second, and not after the run', () => {
  const { game, golems } = gameOf({ hum: { own: { tick: () => vec3(1, 2, 3) } } });
  give(game, golems[0], 'hum');
  const act = {
    type: 'gambitActed',
    ownerId: golems[0].id,
    gambit: 'hum',
    family: 'pawn',
    isPrice: false,
  };
  expect(ofType(play(game, 1), 'gambitActed')).toEqual(
    new Array(4).fill({ ...act, position: vec3(1, 2, 3) }),
  );
  game.state.phase = 'over';
  expect(ofType(play(game, 1), 'gambitActed')).toEqual([]);
});
