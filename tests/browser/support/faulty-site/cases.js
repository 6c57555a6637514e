// Tests that are meant to fail. open-game.test.js runs them in a jest of its own.

import { openGame } from '../open-game.js';

const FAULTS = ['console', 'exception', 'rejection', 'gl', 'request', 'start', 'none'];

test.each(FAULTS)('%s', async (fault) => {
  await openGame(`fault=${fault}`);
});

test('expected', async () => {
  await openGame('fault=console', { expectedProblems: [/a logged error/] });
});
