import { linkToTuning } from '../../src/app/tuning/tuning-link';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';

jest.mock('../../src/ui/links/share-link', () => ({ pageToShare: () => 'http://localhost/' }));

afterEach(() => delete globalThis.location);

test('a link to a tuning takes the address’s arena along, and not its puzzle', async () => {
  globalThis.location = new URL('http://localhost/#arena=a&puzzle=p');
  expect(await linkToTuning(DEFAULT_TUNING)).toMatch(
    /^http:\/\/localhost\/#arena=a&tuning=[\w-]+$/,
  );
});
