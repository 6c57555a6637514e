import { CONTENT } from '../../../src/game/content';
import { BUTTON } from '../../../src/game/core/command';
import { placeProp } from '../../../src/game/edits/staging';
import { createGame } from '../../../src/game/game';
import { vec3 } from '../../../src/math/vec3';
import { PLAIN, golemOf, keep, ofType, play } from '../support/stage.js';

const BARE = { ...PLAIN, placements: PLAIN.placements.filter(({ kind }) => kind === 'spawn') };

/** It is over once the crate has moved. */
const SHOVE = {
  needs: ['spawn'],
  startRound: (game) => placeProp(game, 'crate', vec3(0, 0, -3)),
  isOver: ({ state }) => state.props[0].motion.position.z < -4,
};

test('a mode needs no sphere, board or bots, and says itself when the run is over', () => {
  const content = { ...CONTENT, modes: { shove: SHOVE } };
  const game = keep(createGame({ seed: 1, mode: 'shove', arena: BARE }, content));
  play(game, 1.5, { buttons: BUTTON.jump });
  expect(game.state).toMatchObject({ phase: 'playing', figures: [], bots: [] });
  expect(ofType(play(game, 2, { advance: 1 }), 'gameOver')).toHaveLength(1);
  expect(golemOf(game).hp).toBe(12);
});

test('a mode refuses an arena that lacks what it needs', () => {
  expect(() => createGame({ seed: 1, arena: BARE })).toThrow('The arena "Plain" has no board.');
});
