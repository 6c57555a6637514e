import { createBetweenRounds } from '../../src/app/live/between-rounds';
import { NO_COMMAND, choiceIn } from '../../src/game/core/command';
import { applyEdit } from '../../src/game/edits/edits';
import { stepGame } from '../../src/game/game';
import { newGame } from '../game/support/stage';

/** A party of two whose first golem's commands arrive `delay` ticks late, as a round has just been won. */
function partyAfter(round, delay = 0) {
  const game = newGame({ mode: 'gambit' });
  const { state } = game;
  const between = createBetweenRounds();
  const underWay = new Array(delay).fill(NO_COMMAND);
  applyEdit(game, { type: 'join' });
  Object.assign(state.round, { number: round, stage: 'sweep' });
  state.botQueue = [];
  function playUntil(isDone) {
    for (let ticks = 0; !isDone(); ticks++) {
      if (ticks > 1500) throw new Error('It never happened.');
      underWay.push(between.amend(NO_COMMAND, state, 0));
      between.observe(state, stepGame(game, [underWay.shift(), NO_COMMAND]), 0);
    }
  }
  return { state, between, playUntil, screen: () => between.screen(state, 0) };
}

test('a choice is sent until the offer is gone, and no longer', () => {
  const { state, between, playUntil, screen } = partyAfter(1, 12);
  playUntil(() => screen() === 'draft');
  const [, second] = state.players[0].offer;
  between.choose(1);
  between.choose(0);
  playUntil(() => screen() === null);
  expect(state.players[0].gambits).toEqual([second]);
  state.players[0].offer = state.players[1].offer;
  expect(choiceIn(between.amend(NO_COMMAND, state, 0))).toBeNull();
});

test('in a party the victory makes way for the draft, and for the next round', () => {
  const { state, between, playUntil, screen } = partyAfter(9);
  playUntil(() => state.hasWon);
  expect(screen()).toBe('victory');
  playUntil(() => state.round.stage === 'draft');
  expect(screen()).toBe('draft');
  between.choose('decline');
  playUntil(() => screen() === 'victory');
  state.round.draft.left = 1;
  playUntil(() => state.round.number === 10);
  expect(screen()).toBeNull();
});
