import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { packText, packedIn, unpackText, withPacked } from '../../src/app/page/link-fragment';

const PAGE = 'https://example.com/games/gambit/?seed=1';

test('any text comes back from an address as it went in', () => {
  const property = fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => {
    const address = withPacked(PAGE, 'note', await packText(text));
    expect(address).toMatch(/\?seed=1#note=[\w-]+$/);
    expect(await unpackText(packedIn(address, 'note'), 10_000)).toBe(text);
  });
  return fc.assert(property, { seed: 1, numRuns: 30 });
});

test('names share a fragment, and leave it one by one', () => {
  const both = withPacked(withPacked(PAGE, 'a', 'x'), 'b', 'y');
  expect(withPacked(both, 'a', null)).toBe(`${PAGE}#b=y`);
  expect(withPacked(`${PAGE}#b=y`, 'b', null)).toBe(PAGE);
});

test('a link that is cut short or is no data at all is refused', async () => {
  const packed = await packText('Some words that are worth a link.');
  for (const bad of [packed.slice(0, -4), 'not data!', '']) {
    await expect(unpackText(bad, 1000)).rejects.toThrow('damaged or cut short');
  }
});

test('a link with any one letter changed is refused, or still gives its text', async () => {
  const text = 'Some words that are worth a link.';
  const packed = await packText(text);
  for (let at = 0; at < packed.length; at++) {
    const changed = [...packed].with(at, packed[at] === 'A' ? 'B' : 'A').join('');
    const outcome = await unpackText(changed, 1000).catch(({ message }) => message);
    expect([text, 'The link is damaged or cut short.']).toContain(outcome);
  }
});

test('a long link that zlib packed opens, wherever its checksum falls among the slices', async () => {
  for (let length = 8175; length < 8195; length++) {
    const text = 'x'.repeat(length);
    const packed = deflateSync(text, { level: 0 }).toString('base64url');
    expect(await unpackText(packed, length)).toBe(text);
  }
  const numbers = Array.from({ length: 50_000 }, (_, index) => index * index).join();
  expect(await unpackText(deflateSync(numbers).toString('base64url'), 1e6)).toBe(numbers);
});

test('a short link that unpacks past the limit is refused', async () => {
  const packed = await packText(' '.repeat(100_001));
  await expect(unpackText(packed, 100_000)).rejects.toThrow('more than 100,000 bytes');
  expect(await unpackText(packed, 100_001)).toHaveLength(100_001);
});
