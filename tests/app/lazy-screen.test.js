import { createChunk, lazyScreen } from '../../src/app/screens/lazy-screen';
import { createSubScreens } from '../../src/app/screens/sub-screens';

const WORDS = { name: 'The tool', offline: 'You are offline.' };

/** Each download waits until the test settles it. */
function setUp() {
  const downloads = [];
  const download = () => new Promise((resolve, reject) => downloads.push({ resolve, reject }));
  const ui = { notify: jest.fn(), refresh() {} };
  const open = jest.fn(({ words }) => ({ content: () => words }));
  const create = lazyScreen(createChunk(ui, WORDS, download), open);
  const screens = createSubScreens(ui.refresh);
  const link = screens.linkTo({ label: 'Tool', menus: [], create });
  return { downloads, ui, open, screens, link };
}

const settled = () => new Promise(setImmediate);

test('a screen is empty until its code comes, and opens at once after that', async () => {
  const { downloads, screens, link } = setUp();
  link.open();
  expect(screens.current().content()).toBeNull();
  downloads[0].resolve({ words: 'Ready' });
  await settled();
  expect(screens.current().content()).toBe('Ready');

  screens.close();
  link.open();
  expect([screens.current().content(), downloads.length]).toEqual(['Ready', 1]);
});

test('a screen that was left while it loaded does not open', async () => {
  const { downloads, open, screens, link } = setUp();
  link.open();
  screens.close();
  downloads[0].resolve({ words: 'Ready' });
  await settled();
  expect(open).not.toHaveBeenCalled();
  expect(screens.current()).toBeNull();
});

test.each([
  [true, 'The tool could not be downloaded. Check the connection, and try again.'],
  [false, WORDS.offline],
])(
  'a failed download says why, goes back, and is tried again (online: %s)',
  async (onLine, notice) => {
    Object.defineProperty(globalThis, 'navigator', { value: { onLine }, configurable: true });
    const { downloads, ui, screens, link } = setUp();
    link.open();
    downloads[0].reject(new Error('No route.'));
    await settled();
    expect(ui.notify.mock.calls).toEqual([[notice]]);
    expect(screens.current()).toBeNull();

    link.open();
    expect(downloads).toHaveLength(2);
  },
);
