// Works the overlay as a person does, with the mouse and the keys.

import { boxOf, click } from './page-controls.js';

const REWIND_SECONDS = 10;

export function pressButton(page, title) {
  return click(page, `::-p-xpath(//aside//button[normalize-space()="${title}"])`);
}

/** Replaces the field's text. */
export async function typeInto(page, selector, text) {
  await click(page, selector, { count: 3 });
  await page.keyboard.type(text);
}

/** Finds a tuning value such as `world.gravity`, and types a number into it. */
export async function setValue(page, key, value) {
  await typeInto(page, '.debug-search input', key);
  await typeInto(page, `[data-key="${key}"] input`, String(value));
  await page.keyboard.press('Enter');
}

/** Drags the rewind slider from its end to a time from -10 to 0 seconds. */
export async function scrubTo(page, seconds) {
  const { x, y, width, height } = await boxOf(page, '.debug-scrubber .tp-sldv_t');
  await page.mouse.move(x + width - 1, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * (1 + seconds / REWIND_SECONDS), y + height / 2, { steps: 2 });
  await page.mouse.up();
}
