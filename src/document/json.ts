// Reads JSON as people write it, with comments and trailing commas, and remembers its lines.

import {
  type JSONPath,
  type ParseOptions,
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import { DocumentError, type Source, quoted, readText } from './text';

export interface Limits {
  maxBytes: number;
  /** How many objects and lists may lie inside each other. */
  maxDepth: number;
}

export interface JsonDocument {
  /** Its objects have no prototype, so any key is safe. */
  value: unknown;
  /** An error that names the line of the member at `path`. */
  errorAt(path: JSONPath, cause: string): DocumentError;
}

const LENIENT: ParseOptions = { allowTrailingComma: true, allowEmptyContent: true };

const SYNTAX_CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'Keys and text need straight double quotes, and numbers look like 0.5',
  InvalidNumberFormat: 'A number is misspelt',
  UnexpectedEndOfNumber: 'A number is cut short',
  PropertyNameExpected: 'A key in double quotes is missing',
  ValueExpected: 'A value is missing',
  ColonExpected: 'A colon is missing',
  CommaExpected: 'A comma is missing',
  CloseBraceExpected: 'A closing } is missing',
  CloseBracketExpected: 'A closing ] is missing',
  EndOfFileExpected: 'The file should have ended',
  UnexpectedEndOfComment: 'A comment is not closed',
  UnexpectedEndOfString: 'A closing quote is missing',
};

/** Throws a `DocumentError` for bad syntax, a key given twice, or a file past the limits. */
export function readJsonDocument(source: Source, limits: Limits): JsonDocument {
  const text = readText(source, limits.maxBytes);
  checkStructure(text, limits.maxDepth);
  const root = parseTree(text, [], LENIENT);
  if (!root) throw new DocumentError('The file is empty.');
  return {
    value: getNodeValue(root),
    errorAt(path, cause) {
      const node = findNodeAtLocation(root, path) ?? root;
      const { offset } = node.parent?.type === 'property' ? node.parent : node;
      return new DocumentError(cause, text.slice(0, offset).split(/\r\n|\r|\n/).length);
    },
  };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Completes "must be a number, not ...". */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the text ${quoted(value)}`;
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : String(value);
}

/** Stops at the first fault, so the parser never recurses past `maxDepth`. */
function checkStructure(text: string, maxDepth: number): void {
  const linesOfKeys: Map<string, number>[] = [];
  const open = (_offset: number, _length: number, row: number) => {
    if (linesOfKeys.push(new Map()) <= maxDepth) return;
    throw new DocumentError(`The file is nested over ${maxDepth} levels deep.`, row + 1);
  };
  const close = () => void linesOfKeys.pop();

  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(key, _offset, _length, row) {
        const firstLine = linesOfKeys.at(-1)?.get(key);
        if (firstLine !== undefined) {
          const cause = `${quoted(key)} is given twice, first on line ${firstLine}.`;
          throw new DocumentError(cause, row + 1);
        }
        linesOfKeys.at(-1)?.set(key, row + 1);
      },
      onError(code, offset, length, row) {
        const cause = SYNTAX_CAUSES[printParseErrorCode(code)] ?? 'This is not JSON';
        const place = length > 0 ? quoted(text.slice(offset, offset + length)) : 'the end';
        throw new DocumentError(`${cause} (at ${place}).`, row + 1);
      },
    },
    LENIENT,
  );
}
