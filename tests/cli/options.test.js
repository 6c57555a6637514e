import { parsePort, parsePositiveNumber, parseSeed } from '../../src/cli/options';

test('whole numbers are accepted up to both ends of their range', () => {
  expect(['0', '65535'].map((text) => parsePort(text))).toEqual([0, 65535]);
  expect(parseSeed('4294967295')).toBe(4294967295);
});

test.each(['', ' ', '-1', '65536', '1.5', '80x', '0x10', '1e3'])('"%s" is not a port', (text) => {
  expect(() => parsePort(text)).toThrow('Expected a whole number from 0 to 65535.');
});

test('a positive number may have a fraction', () => {
  expect(['2', '0.5', '.25'].map((text) => parsePositiveNumber(text))).toEqual([2, 0.5, 0.25]);
});

test.each(['', '0', '-1', 'NaN', 'Infinity', '1s'])('"%s" is not a positive number', (text) => {
  expect(() => parsePositiveNumber(text)).toThrow('Expected a number above 0.');
});
