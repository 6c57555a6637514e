// Two browsers draw one scene slightly differently. So the committed baselines serve only the
// browser that drew them, and any other draws its own from the commit that last changed them.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { hashFiles } from '../../../../scripts/lib/hash-files.js';
import { CACHE_DIR, ROOT, SITE_DIR } from '../../../../scripts/lib/paths.js';
import { startSiteBrowser } from '../site-browser.js';
import {
  BASELINES_PATH,
  listBaselines,
  readBaselineBrowser,
  writeBaseline,
  writeBaselineBrowser,
} from './baselines.js';
import { buildCommit } from './build-commit.js';
import { drawBaselines } from './draw-scenes.js';
import { findBaselineCommit } from './history.js';

const WEAKER_CHECK =
  'The commit that drew the baselines is not here, so ONLY LATER CHANGES ARE CAUGHT; ' +
  'a clone with full history (git fetch --unshallow) gets the whole check.';

/** Draws, from a site, the scenes that have a baseline in the project at `projectDir`. */
async function redraw(projectDir, siteDir, folder) {
  const names = listBaselines(path.join(projectDir, BASELINES_PATH));
  const siteBrowser = await startSiteBrowser(siteDir);
  try {
    for (const [name, png] of await drawBaselines(siteBrowser, names)) {
      await writeBaseline(folder, name, png);
    }
    // Written last, so that it marks the folder as complete.
    writeBaselineBrowser(folder, await siteBrowser.describe());
  } finally {
    await siteBrowser.close();
  }
}

async function redrawCommit(commit, folder) {
  const projectDir = mkdtempSync(path.join(tmpdir(), 'shard-gambit-baselines-'));
  try {
    await redraw(projectDir, buildCommit(commit, projectDir), folder);
  } finally {
    rmSync(projectDir, { recursive: true, force: true });
  }
}

/** What to redraw the baselines from: `{ id, description, isExact, drawInto }`. */
function chooseSource() {
  const found = findBaselineCommit(ROOT);
  if (!found) {
    return {
      id: hashFiles(ROOT, [BASELINES_PATH]),
      description: 'this folder as it was when first tested',
      isExact: false,
      drawInto: (folder) => redraw(ROOT, SITE_DIR, folder),
    };
  }
  return {
    id: found.commit,
    description: `commit ${found.commit.slice(0, 10)}`,
    isExact: found.isExact,
    drawInto: (folder) => redrawCommit(found.commit, folder),
  };
}

/**
 * Returns the `folder` of images that `browser` must match, a sentence on their `origin`, and
 * `isRedrawn` if they are not the committed ones.
 */
export async function findExpectedImages(browser) {
  const committed = path.join(ROOT, BASELINES_PATH);
  const baselineBrowser = readBaselineBrowser(committed);
  if (!baselineBrowser) {
    throw new Error(`${BASELINES_PATH} has no manifest; run "npm run baselines"`);
  }
  if (baselineBrowser === browser) {
    return { folder: committed, origin: `Expected images are from ${BASELINES_PATH}.` };
  }

  const source = chooseSource();
  const origin = [
    `The baselines are from ${baselineBrowser},`,
    `so ${browser} draws its expected images from ${source.description}.`,
    ...(source.isExact ? [] : [WEAKER_CHECK]),
  ].join(' ');
  process.stderr.write(`${origin}\n`);

  const folder = path.join(CACHE_DIR, 'baselines', browser.replace(/[^\w.]+/g, '-'), source.id);
  if (!readBaselineBrowser(folder)) await source.drawInto(folder);
  return { folder, origin, isRedrawn: true };
}
