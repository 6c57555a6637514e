export const SCREENSHOT_SIZE = { width: 640, height: 360 };

export async function takeScreenshot(page) {
  return Buffer.from(await page.screenshot());
}

/** Shows a scene in a page that is already open, which is far quicker than loading another. */
export async function drawScene(page, name) {
  await page.evaluate(async (sceneName) => {
    await window.gameInternals.showScene(sceneName);
  }, name);
  return takeScreenshot(page);
}

/** Draws scenes to serve as baselines: a map from name to PNG. Throws if the page has a problem. */
export async function drawBaselines(siteBrowser, names) {
  const { page, problems, close } = await siteBrowser.open(`scene=${names[0]}`, SCREENSHOT_SIZE);
  try {
    const images = new Map();
    for (const name of names) {
      images.set(name, await drawScene(page, name));
      if (problems.length > 0)
        throw new Error(`scene ${name} had problems: ${problems.join('; ')}`);
    }
    return images;
  } finally {
    await close();
  }
}
