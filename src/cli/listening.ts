import { CliError } from './errors';

export const LOOPBACK = '127.0.0.1';

const BAD_HOST_CODES = ['EADDRNOTAVAIL', 'ENOTFOUND', 'EAI_AGAIN', 'EINVAL'];

export function explainListenError(
  error: NodeJS.ErrnoException,
  port: number,
  host = LOOPBACK,
): CliError {
  if (BAD_HOST_CODES.includes(error.code ?? '')) {
    return new CliError(`${host} is not an address of this computer`);
  }
  const problem = error.code === 'EADDRINUSE' ? 'is taken' : `cannot be opened (${error.code})`;
  return new CliError(`port ${port} ${problem}; choose another with --port, or use --port 0`);
}
