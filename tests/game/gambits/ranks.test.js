import { runSimulation } from '../../../src/balance/simulation';
import { summonBot } from '../../../src/game/bots/summons';
import { hashGame } from '../../../src/game/core/hash';
import { giveGambit, openDraft } from '../../../src/game/gambits/draft';
import { GAMBITS, GAMBIT_IDS } from '../../../src/game/gambits/table';
import { RANK_PRICES, TOP_RANK } from '../../../src/game/view/ranks';
import { GAME_RULES } from '../../../src/net/lockstep/game-rules';
import { decodeReplay, encodeReplay } from '../../../src/replay/file';
import { verifyReplay } from '../../../src/replay/verify';
import { clearBots, quietRound } from '../support/gambit-stage.js';
import { dummy, kill } from '../support/gambits.js';
import { golemOf, keep, newGame, ofType, play, tick } from '../support/stage.js';

const rankOf = (id) => RANK_PRICES.indexOf(id) + 1;

test('there are six ranks, whose prices only arm the enemy, and so cancel no boon', () => {
  expect(new Set(RANK_PRICES).size).toBe(6);
  for (const id of RANK_PRICES) {
    const { price, removes } = GAMBITS[id];
    expect([Object.keys(price), removes]).toEqual([['text', 'any'], undefined]);
  }
});

test('a rank brings its price and those below it, without their boons, and is no practice', () => {
  const bombsAt = (rank) => {
    const game = quietRound(2, { rank });
    clearBots(game);
    kill(game, dummy(game, -7, 1), 0.5);
    return game.state.zones.filter(({ zone }) => zone === 'bomb').length;
  };
  const rank = rankOf('royalDecree');
  expect([rank - 1, rank, TOP_RANK].map(bombsAt)).toEqual([0, 1, 1]);

  const game = newGame({ mode: 'gambit', rank: TOP_RANK });
  const acts = ofType(play(game, 8), 'gambitActed');
  expect(new Set(acts.map(({ isPrice }) => isPrice))).toEqual(new Set([true]));
  expect([golemOf(game).gambits, game.state.isPractice]).toEqual([[], false]);
});

test('a price applies once in a party, also when its gambit is drafted on top of the rank', () => {
  const rollersWith = (gambits) => {
    const game = quietRound(2, { rank: rankOf('splinter'), playerCount: 2 });
    clearBots(game);
    for (const id of gambits) giveGambit(game, golemOf(game), id);
    summonBot(game, 'pawn');
    tick(game);
    return game.state.bots.length + game.state.botQueue.length;
  };
  expect([[], ['splinter']].map(rollersWith)).toEqual([2, 2]);
});

test.each([0, TOP_RANK])(
  'the first draft of a first run at rank %d can offer every gambit',
  (rank) => {
    const game = newGame({ mode: 'gambit', rank });
    const offered = new Set();
    for (let deal = 0; deal < 300; deal++) {
      openDraft(game);
      for (const id of golemOf(game).offer) offered.add(id);
    }
    expect(offered).toEqual(new Set(GAMBIT_IDS.filter((id) => GAMBITS[id].price)));
  },
);

test('rank 0 has the hash of a run that names none, and every rank has its own', () => {
  const hashes = [undefined, 0, 1, 2].map((rank) => hashGame(newGame({ mode: 'gambit', rank })));
  expect([hashes[0] === hashes[1], new Set(hashes).size]).toEqual([true, 3]);
});

test('a replay keeps its rank, and fails to verify with another', () => {
  let recorded;
  const onReplay = (replay) => (recorded = decodeReplay(encodeReplay(replay)));
  runSimulation({ seed: 1, pilot: 'expert', seconds: 3, mode: 'gambit', rank: 3, onReplay });
  const forged = { ...recorded, start: { ...recorded.start, rank: 4 } };
  expect(recorded.start.rank).toBe(3);
  expect([recorded, forged].map((replay) => verifyReplay(replay).status)).toEqual([
    'verified',
    'failed',
  ]);
});

test('a guest starts at the host’s rank, keeps it in the host’s state, and refuses one too high', () => {
  const start = { seed: 1, mode: 'gambit', arena: newGame().arena, difficulty: 'normal', rank: 2 };
  const sent = JSON.parse(JSON.stringify(GAME_RULES.writeStart(start)));
  const game = keep(GAME_RULES.create(GAME_RULES.readStart(sent), 2));
  const restored = keep(GAME_RULES.restore(start, GAME_RULES.save(game), hashGame(game)));
  expect([game.state.rank, restored.state.rank]).toEqual([2, 2]);
  expect(() => GAME_RULES.readStart({ ...sent, rank: TOP_RANK + 1 })).toThrow();
});
