import { kindOfFile } from '../../src/app/screens/dropped-files';
import { fixtureBytes } from '../formats/fixtures.js';

const PUZZLE = fixtureBytes('set-6/two-pawns.puzzle.json');
const REPLAY = fixtureBytes('set-1/rink.sgreplay');

test.each([
  ['a puzzle', 'puzzle', PUZZLE],
  ['a puzzle that is cut short', 'puzzle', PUZZLE.subarray(0, 200)],
  ['a puzzle in UTF-16', 'puzzle', Buffer.from(Buffer.from(PUZZLE).toString(), 'utf16le')],
  ['a replay', 'replay', REPLAY],
  ['a replay that is cut short', 'replay', REPLAY.subarray(0, 20)],
  ['an arena', null, fixtureBytes('set-1/frost-court.arena.json')],
  ['an empty file', null, ''],
])('by its content, the kind of %s is %s', async (_, kind, content) => {
  expect(await kindOfFile(new Blob([content]))).toBe(kind);
});
