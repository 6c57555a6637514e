import { addressOfLink } from '../../src/ui/links/share-link';

const PAGE = 'https://files.example/html/2/index.html';
const open = (text) => addressOfLink(text, `${PAGE}?arena=rink#tuning=old`);

test.each([
  ['https://me.example/game?seed=4&beat=2-10#arena=abc', '?seed=4&beat=2-10#arena=abc'],
  ['  https://files.example/html/1/index.html?v=9#tuning=a_b-c\n', '#tuning=a_b-c'],
  ['me.example/game#room=7K3M&relay=ws%3A%2F%2Fa', '#room=7K3M&relay=ws%3A%2F%2Fa'],
  ['javascript:alert(1)//?seed=1&manual&pilot=idle#run=x', '?seed=1'],
  ['?seed=4&mode=gambit&gambits=a', '?seed=4&mode=gambit'],
  ['island-12-40', '?arena=island-12-40'],
])('of the link %j, this copy opens what is shared and nothing else', (text, tail) => {
  expect(open(text)).toBe(PAGE + tail);
});

test.each(['', 'hello', 'https://me.example/game?secret=1'])('%j is no shared link', (text) => {
  expect(() => open(text)).toThrow(/holds no arena/);
});

test('an endless link is refused with the limit', () => {
  expect(() => open(`#arena=${'a'.repeat(500_000)}`)).toThrow(/at most 500,000/);
});
