import { locateShaderError } from '../../src/render/gpu/shader-error';

const files = new Map([
  ['chunks/a.glsl', '\n\nfloat a() {\n  x = tpyo;\n  return x;\n}'],
  ['b.frag.glsl', 'float b() {\n  y = 1.0; z = tpyo;\n  return x;\n}'],
]);
const code = '#version 300 es\nx = tpyo;\nz = tpyo;\nreturn x;\nconst vec3 MADE = tpyo;';
const logOf = (line) => `Error: FRAGMENT SHADER ERROR: 0:${line}: 'tpyo' : unknown\n\n    at f`;

test.each([
  ['in a chunk, past empty lines', 2, ' at chunks/a.glsl:4: x = tpyo;'],
  ['on a line that was split', 3, ' at b.frag.glsl:2: z = tpyo;'],
  ['on a line that repeats', 4, ' at chunks/a.glsl:5 or b.frag.glsl:3: return x;'],
  ['in no file', 5, ': const vec3 MADE = tpyo;'],
])('an error %s', (_, line, expected) => {
  expect(locateShaderError(logOf(line), { code, files })).toBe(`'tpyo' : unknown${expected}`);
});

test.each(['Varyings do not match', logOf(99)])('a log with no known line is kept', (log) => {
  expect(locateShaderError(log, { code, files })).toBe(log);
});
