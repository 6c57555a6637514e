import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { readBaseline, writeBaseline } from '../browser/support/screenshots/baselines.js';
import { compareScreenshots } from '../browser/support/screenshots/compare.js';
import { chooseScenes } from '../browser/support/screenshots/renew.js';
import { writeReport } from '../browser/support/screenshots/report.js';
import { makeTempFolder } from './support/temp-folder.js';

/** A grey picture, with white dots that do not touch each other. */
function picture({ width = 640, height = 360, grey = 100, dots = 0 } = {}) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from([grey, grey, grey, 255]));
  for (let dot = 0; dot < dots; dot++) png.data.fill(255, dot * 8, dot * 8 + 3);
  return PNG.sync.write(png);
}

describe('the comparison', () => {
  test('allows 0.1% of pixels to differ, and not one more', () => {
    expect(compareScreenshots(picture(), picture({ dots: 230 })).matches).toBe(true);
    expect(compareScreenshots(picture(), picture({ dots: 231 }))).toMatchObject({
      matches: false,
      summary: '231 pixels differ, and 230 may',
    });
  });

  test('overlooks a change of 1 level in 255, but not one of 4', () => {
    expect(compareScreenshots(picture(), picture({ grey: 101 })).matches).toBe(true);
    expect(compareScreenshots(picture(), picture({ grey: 104 })).matches).toBe(false);
  });

  test('marks differing pixels in red', () => {
    const { difference } = compareScreenshots(picture(), picture({ dots: 1 }));
    expect([...PNG.sync.read(difference).data.subarray(0, 3)]).toEqual([255, 0, 0]);
  });

  test('fails a picture of another size', () => {
    expect(compareScreenshots(picture(), picture({ width: 320 }))).toEqual({
      matches: false,
      summary: 'the size is 320x360, not 640x360',
    });
  });

  test('fails when there is no baseline', () => {
    expect(compareScreenshots(undefined, picture()).matches).toBe(false);
  });
});

test('a stored baseline keeps every pixel', async () => {
  const noise = new PNG({ width: 64, height: 64 });
  noise.data.forEach((_, at) => (noise.data[at] = at % 4 === 3 ? 255 : (at * at * 31) % 251));
  const folder = makeTempFolder();
  await writeBaseline(folder, 'noise', PNG.sync.write(noise));

  expect(PNG.sync.read(await readBaseline(folder, 'noise')).data.equals(noise.data)).toBe(true);
  expect(await readBaseline(folder, 'other')).toBeUndefined();
});

describe('the report', () => {
  function reportOn(name, expected, actual, isRedrawn = false) {
    const file = path.join(makeTempFolder(), 'reports/screenshots.html');
    const failure = { name, expected, actual, ...compareScreenshots(expected, actual) };
    writeReport(file, [failure], { origin: 'From a test.', isRedrawn });
    const html = readFileSync(file, 'utf8');
    const images = [...html.matchAll(/alt="(\w+)" src="data:image\/png;base64,([^"]+)"/g)];
    return { html, failure, images: images.map(([, caption, data]) => [caption, data]) };
  }

  test('shows expected, actual and difference', () => {
    const { html, failure, images } = reportOn('board', picture(), picture({ dots: 300 }));

    expect(html).toContain('board: 300 pixels differ');
    expect(images).toEqual([
      ['Expected', failure.expected.toString('base64')],
      ['Actual', failure.actual.toString('base64')],
      ['Difference', failure.difference.toString('base64')],
    ]);
  });

  test('gives the command that renews what failed, or all if another browser drew them', () => {
    const commandIn = ({ html }) => /<code>(.*)<\/code>/.exec(html)[1];
    const pictures = [picture(), picture({ dots: 300 })];

    expect(commandIn(reportOn('ice', ...pictures))).toBe('npm run baselines -- ice');
    expect(commandIn(reportOn('ice', ...pictures, true))).toBe('npm run baselines');
  });

  test('shows the actual picture of a scene with no baseline', () => {
    const { html, images } = reportOn('<new>', undefined, picture());

    expect(html).toContain('&#60;new&#62;: there is no baseline');
    expect(images.map(([caption]) => caption)).toEqual(['Actual']);
  });
});

describe('renewal', () => {
  const scenes = { board: {}, title: {}, broken: { baseline: false } };
  const choose = (requested, baselineBrowser = 'this') =>
    chooseScenes({ scenes, requested, browser: 'this', baselineBrowser });

  test('draws the scenes named, or else all that have a baseline', () => {
    expect(choose(['title'])).toEqual(['title']);
    expect(choose([])).toEqual(['board', 'title']);
  });

  test.each(['typo', 'broken'])('refuses the name %s and lists the right ones', (name) => {
    expect(() => choose([name])).toThrow('board, title');
  });

  test('never mixes the pictures of two browsers', () => {
    expect(() => choose(['title'], 'another')).toThrow('renew all');
    expect(choose([], 'another')).toEqual(['board', 'title']);
  });
});
