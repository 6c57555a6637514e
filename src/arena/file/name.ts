import { describeValue } from '../../document/json';
import { ARENA_LIMITS } from '../limits';
import type { Fault } from './read-object';

export const UNNAMED = 'Unnamed arena';

/** What could steer a terminal, break a line, or reverse the text around it. */
const NOT_PLAIN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu;

export function plainText(text: string, maxLength: number): string {
  return [...text.replace(NOT_PLAIN, ' ').trim()].slice(0, maxLength).join('').trim();
}

/** Makes any text fit to be an arena's name. */
export function plainName(text: string): string {
  return plainText(text, ARENA_LIMITS.maxNameLength) || UNNAMED;
}

export function readName(value: unknown, fault: Fault): string {
  if (typeof value !== 'string') throw fault(`name must be text, not ${describeValue(value)}.`);
  const { length } = [...value];
  const { maxNameLength } = ARENA_LIMITS;
  if (length <= maxNameLength) return plainName(value);
  throw fault(`name has ${length} characters, over the limit of ${maxNameLength}.`);
}
