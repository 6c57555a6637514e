import { readdirSync, readFileSync } from 'node:fs';
import { CONTENT } from '../../../src/game/content';
import { GAMBITS, GAMBIT_IDS } from '../../../src/game/gambits/table';

const DEFS = Object.values(GAMBITS);
const FAMILIES = [...new Set(DEFS.map(({ family }) => family))];

test('there are six families, each of six gambits and a promotion with no price', () => {
  const prices = FAMILIES.map((family) =>
    DEFS.filter((def) => def.family === family).map(({ price }) => Boolean(price)),
  );
  expect(prices).toEqual(new Array(6).fill([true, true, true, true, true, true, false]));
});

// Each of those files checks that it stages all of its family.
test.each(FAMILIES)('the %s’s gambits have their staged tests', (family) => {
  expect(readFileSync(`${import.meta.dirname}/${family}.test.js`, 'utf8')).toContain(
    `testFamily('${family}'`,
  );
});

test('each has a name, an icon and short lines of its own', () => {
  const lines = DEFS.flatMap(({ boon, price }) => (price ? [boon.text, price.text] : boon.text));
  for (const texts of [lines, DEFS.map(({ name }) => name), DEFS.map(({ icon }) => icon)])
    expect(new Set(texts).size).toBe(texts.length);
  expect(lines.filter((line) => !/^[A-Z].{10,68}\.$/.test(line))).toEqual([]);
});

test('at most a quarter of the boons work through the golem’s numbers', () => {
  expect(DEFS.filter(({ boon }) => boon.apply).length).toBeLessThanOrEqual(DEFS.length / 4);
});

test('no shared rule asks for a gambit by name', () => {
  const root = `${import.meta.dirname}/../../../src/game`;
  // A zone may be called after the gambit that opens it.
  const names = GAMBIT_IDS.filter((id) => !Object.hasOwn(CONTENT.zones, id));
  const naming = new RegExp(`'(${names.join('|')})'|gambits\\.(${names.join('|')})\\b`);
  // These are content, and no rules: the ranks list their prices, and a puzzle has a name of its own.
  const content = /families|view.ranks|puzzles.shipped/;
  const files = readdirSync(root, { recursive: true }).filter(
    (file) => /\.ts$/.test(file) && !content.test(file),
  );
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((file) => naming.test(readFileSync(`${root}/${file}`, 'utf8')))).toEqual([]);
});
