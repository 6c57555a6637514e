// Steps that wait for what they need, so that a test does not depend on how fast the page is.

/** By a timer, because frames are slow in software and a page in the background gets none. */
export function waitUntil(page, condition, ...args) {
  return page.waitForFunction(condition, { polling: 20 }, ...args);
}

/** `waitForSelector` looks again only when an element changes, and so can miss a change of text. */
export function waitForText(page, text, selector = 'body') {
  const shows = (wanted, where) => document.querySelector(where)?.textContent.includes(wanted);
  return waitUntil(page, shows, text, selector);
}

export function waitForPhase(page, phase) {
  return waitUntil(page, (wanted) => window.game.state().phase === wanted, phase);
}

/** `page.url()` learns of a change only a moment later. */
export async function addressOf(page) {
  return new URL(await page.evaluate(() => location.href));
}

/** Input, resizes and media queries that are on their way to the page arrive before a frame. */
export function nextFrame(page) {
  return page.evaluate(() => new Promise(requestAnimationFrame));
}

/** Waits for an element, and ends any animation that could move it from under the pointer. */
export async function findAtRest(page, selector) {
  const found = await page.waitForSelector(selector);
  await found.evaluate((element) => {
    for (const animation of document.getAnimations()) {
      const { effect } = animation;
      const hasEnd = effect.getComputedTiming().endTime < Infinity;
      if (hasEnd && effect.target.contains(element)) animation.finish();
    }
  });
  return found;
}

export async function boxOf(page, selector) {
  return (await findAtRest(page, selector)).boundingBox();
}

/** With the real mouse. */
export async function click(page, selector, options) {
  await (await findAtRest(page, selector)).click(options);
}

/** Clicks without a pointer, so that the mouse stays put and the device in use stays the same. */
export async function activate(page, selector) {
  await page.waitForSelector(selector);
  await page.$eval(selector, (element) => element.click());
}

/** The browser may confirm a turn of the wheel before the page has heard of it. */
export async function turnWheel(page, deltaY) {
  await page.mouse.wheel({ deltaY });
  await nextFrame(page);
}

export function waitForPointerLock(page, isLocked = true) {
  return waitUntil(page, (wanted) => (document.pointerLockElement !== null) === wanted, isLocked);
}

/** Takes the lock away as the browser does on Esc, and waits until the game has been told. */
export async function losePointerLock(page) {
  await waitForPointerLock(page);
  await page.evaluate(async () => {
    const told = new Promise((resolve) => {
      document.addEventListener('pointerlockchange', resolve, { once: true });
    });
    document.exitPointerLock();
    await told;
  });
}

/** Makes the page believe that its tab is hidden, or shown again. */
export function setHidden(page, isHidden) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, isHidden);
}

/** Drags a file from outside the browser to a point of the page, and lets go. */
export async function dropFile(page, file, point) {
  const session = await page.createCDPSession();
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, ...point, data });
  }
}
