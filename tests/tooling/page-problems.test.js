import { describeConsoleProblem, leavesLoopback } from '../browser/support/page-problems.js';

test.each([
  ['https://cdn.example.invalid/decoder.js', true],
  ['http://127.0.0.1.example.invalid/', true],
  ['http://127.0.0.1:8417/boot.js', false],
  ['http://localhost/', false],
  ['data:image/png;base64,', false],
  ['blob:http://127.0.0.1:8417/1', false],
])('whether %s leaves loopback is %s', (url, expected) => {
  expect(leavesLoopback(url)).toBe(expected);
});

test("the driver's errors are problems, but its performance hints are not", () => {
  const error = '[.WebGL-0x1] GL_INVALID_OPERATION: Feedback loop formed';
  const hint = '[.WebGL-0x1]GL Driver Message (OpenGL, Performance, GL_CLOSE_PATH_NV, High): stall';

  expect(describeConsoleProblem('warn', error)).toBe(`GL error: ${error}`);
  expect(describeConsoleProblem('warn', hint)).toBeUndefined();
});

test('a log line that mentions WebGL is no problem', () => {
  expect(describeConsoleProblem('log', 'Babylon.js - WebGL2')).toBeUndefined();
});
