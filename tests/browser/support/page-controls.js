// Steps that wait for what they need, so that a test does not depend on how fast the page is.

/** By a timer, because frames are slow in software and a page in the background gets none. */
export function waitUntil(page, condition, ...args) {
  return page.waitForFunction(condition, { polling: 20 }, ...args);
}

/** Clicks without a pointer, so that the mouse stays put and the device in use stays the same. */
export async function activate(page, selector) {
  await page.waitForSelector(selector);
  await page.$eval(selector, (element) => element.click());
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
