import { Backlog } from '../../src/render/gpu/backlog';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('jobs run one a task, and one that is asked for early runs only once', () => {
  const backlog = new Backlog();
  const done = [];
  backlog.add(() => done.push('first'));
  const second = backlog.prepare(() => done.push('second'));
  backlog.add(() => done.push('third'));
  expect([second(), second()]).toEqual([1, 1]);
  backlog.workOff();
  backlog.workOff();
  jest.runOnlyPendingTimers();
  expect(done).toEqual(['second', 'first']);
  jest.runAllTimers();
  expect(done).toEqual(['second', 'first', 'third']);
});

test('once finished, it keeps no job waiting', () => {
  const backlog = new Backlog();
  const done = [];
  backlog.add(() => done.push('early'));
  backlog.finish();
  backlog.add(() => done.push('late'));
  expect(done).toEqual(['early', 'late']);
});

test('finishing leaves work that was only ahead of its time to whoever needs it', () => {
  const backlog = new Backlog();
  const work = jest.fn(() => 'model');
  const model = backlog.prepare(work);
  backlog.finish();
  backlog.doAhead(work);
  expect([work.mock.calls.length, backlog.isEmpty]).toEqual([0, true]);
  expect(model()).toBe('model');
});
