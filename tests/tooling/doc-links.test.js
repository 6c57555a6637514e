import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { makeTempFolder } from './support/temp-folder.js';

const PAGES = [
  ...readdirSync(ROOT),
  ...readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them from headings. */
function anchorsOf(file) {
  return [...proseOf(file).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function brokenLinksOf(page) {
  const links = [...proseOf(page).matchAll(/\]\(([^)\s]+)/g)].map(([, link]) => link);
  return links
    .filter((link) => !URL.canParse(link))
    .filter((link) => {
      const [name, anchor] = link.split('#');
      const file = name ? path.resolve(path.dirname(page), name) : page;
      return !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
    });
}

test.each(PAGES)('every relative link in %s leads somewhere', (page) => {
  expect(brokenLinksOf(path.join(ROOT, page))).toEqual([]);
});

test('a link to a missing file or heading is found', () => {
  const good = '[a](#one) [b](b.md#run-file---json) [c](https://example.org/)';
  const root = makeTempFolder({
    'a.md': `# One\n\n${good} ![d](gone.jpg) [e](#two) [f](b.md#comment)\n`,
    'b.md': '## `run FILE [--json]`\n\n```sh\n# comment\n```\n',
  });
  expect(brokenLinksOf(path.join(root, 'a.md'))).toEqual(['gone.jpg', '#two', 'b.md#comment']);
});
