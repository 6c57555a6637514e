export const EXIT_DONE = 0;
/** A bad file, a failed check, or anything else that stopped a well-formed command. */
export const EXIT_FAILED = 1;
export const EXIT_BAD_USAGE = 2;

type FailureCode = typeof EXIT_FAILED | typeof EXIT_BAD_USAGE;

/** Thrown by a command to end the program with one line on stderr. */
export class CliError extends Error {
  readonly exitCode: FailureCode;

  constructor(message: string, exitCode: FailureCode = EXIT_FAILED) {
    super(message);
    this.name = 'CliError';
    this.exitCode = exitCode;
  }
}

/** Joins the lines of a message, so that every error is one line of stderr. */
export function asOneLine(message: string): string {
  return `${message.trim().replace(/\s*\n\s*/g, ' ')}\n`;
}
