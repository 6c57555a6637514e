import { createPointerLock } from '../../src/input/pointer-lock';

beforeAll(() => (globalThis.document = new EventTarget()));
afterAll(() => delete globalThis.document);

test('the lock asks for raw motion, and does without where the system has none', async () => {
  const requests = [];
  const element = {
    async requestPointerLock(options) {
      requests.push(options);
      if (options) throw new DOMException('No raw input.', 'NotSupportedError');
      document.pointerLockElement = element;
    },
  };
  const lock = createPointerLock(element, () => undefined);
  lock.request();
  await new Promise(setImmediate);
  expect(requests).toEqual([{ unadjustedMovement: true }, undefined]);
  expect(lock.status()).toBe('locked');
});
