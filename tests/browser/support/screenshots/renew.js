import {
  listBaselines,
  readBaseline,
  readBaselineBrowser,
  removeBaseline,
  scenesWithBaseline,
  writeBaseline,
  writeBaselineBrowser,
} from './baselines.js';
import { compareScreenshots } from './compare.js';
import { drawBaselines } from './draw-scenes.js';

/** The scenes to draw: those asked for, or all when none is. */
export function chooseScenes({ scenes, requested, browser, baselineBrowser }) {
  const known = scenesWithBaseline(scenes);
  if (requested.length === 0) return known;

  const unknown = requested.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(`"${unknown}" is not a scene with a baseline; these are: ${known.join(', ')}`);
  }
  if (baselineBrowser && baselineBrowser !== browser) {
    throw new Error(`the other baselines are from ${baselineBrowser}; name no scene, to renew all`);
  }
  return requested;
}

/** Redraws baselines in `folder`, removes those of scenes that are gone, and says what changed. */
export async function renewBaselines(siteBrowser, folder, scenes, requested) {
  const browser = await siteBrowser.describe();
  const baselineBrowser = readBaselineBrowser(folder);
  const names = chooseScenes({ scenes, requested, browser, baselineBrowser });

  for (const [name, png] of await drawBaselines(siteBrowser, names)) {
    const { matches, summary } = compareScreenshots(await readBaseline(folder, name), png);
    // Each picture that is written adds 250 kB to the history.
    const isKept = matches && browser === baselineBrowser;
    console.log(`${name}: ${summary}${isKept ? '; kept' : ''}`);
    if (!isKept) await writeBaseline(folder, name, png);
  }
  writeBaselineBrowser(folder, browser);

  const known = scenesWithBaseline(scenes);
  for (const name of listBaselines(folder).filter((name) => !known.includes(name))) {
    console.log(`${name}: removed`);
    removeBaseline(folder, name);
  }
}
