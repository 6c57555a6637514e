import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { DocumentError } from '../document/text';
import { CliError } from './errors';

const READ_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read it.',
};

/** Reads one byte past `maxBytes` at most, which lets `parse` refuse a huge file at once. */
export async function readFileWith<T>(
  file: string,
  maxBytes: number,
  parse: (bytes: Uint8Array) => T | Promise<T>,
): Promise<T> {
  const bytes = await buffer(createReadStream(file, { end: maxBytes })).catch(
    ({ code = '', message }: NodeJS.ErrnoException) => {
      throw new CliError(`${file}: ${READ_CAUSES[code] ?? message}`);
    },
  );
  try {
    return await parse(bytes);
  } catch (error) {
    throw error instanceof DocumentError ? new CliError(`${file}: ${error.message}`) : error;
  }
}
