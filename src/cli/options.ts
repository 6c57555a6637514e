// Parsers for option values. Commander reports what they throw as bad usage, naming the option.

import { InvalidArgumentError } from 'commander';
import { quoted } from '../document/text';
import { GAMBIT_IDS } from '../game/gambits/table';
import type { GambitId } from '../game/view/gambit-view';

// Stricter than Number(), which also takes '', '0x10', '1e3' and 'Infinity'.
const WHOLE_NUMBER = /^-?\d+$/;
const DECIMAL_NUMBER = /^(\d+\.?\d*|\.\d+)$/;

/** Makes a parser for whole numbers from `min` to `max`, both included. */
export function integerBetween(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (!WHOLE_NUMBER.test(text) || value < min || value > max) {
      throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
    }
    return value;
  };
}

export const parsePort = integerBetween(0, 65535);

export const parseSeed = integerBetween(0, 0xffffffff);

export function parsePositiveNumber(text: string): number {
  const value = Number(text);
  if (!DECIMAL_NUMBER.test(text) || value <= 0 || !Number.isFinite(value)) {
    throw new InvalidArgumentError('Expected a number above 0.');
  }
  return value;
}

export function parseGambits(text: string): GambitId[] {
  const ids = text
    .split(',')
    .map((id) => id.trim())
    .filter(Boolean);
  const unknown = ids.find((id) => !GAMBIT_IDS.includes(id));
  if (unknown === undefined) return [...new Set(ids)];
  throw new InvalidArgumentError(
    `There is no gambit ${quoted(unknown)}. See "shard-gambit list gambits".`,
  );
}
