import { type Command, InvalidArgumentError } from 'commander';
import { LOOPBACK } from './listening';
import { parsePort } from './options';

const DEFAULT_PORT = 8418;

/** Node would take an empty host, as from an unset variable, to mean every address. */
function parseHost(text: string): string {
  if (/^[\w.:-]+$/.test(text)) return text;
  throw new InvalidArgumentError('Expected an address of this computer, or 0.0.0.0 for all.');
}

export function addRelayCommand(program: Command): void {
  program
    .command('relay')
    .description('run a relay that introduces co-op players, and print its address')
    .option('--port <N>', 'the port to listen on; 0 picks a free one', parsePort, DEFAULT_PORT)
    .option('--host <H>', 'the address to listen on; 0.0.0.0 means all', parseHost, LOOPBACK)
    .action(async ({ port, host }: { port: number; host: string }) => {
      const { startRelay } = await import(/* webpackChunkName: "relay" */ './relay-server');
      const { url } = await startRelay(port, host);
      console.log(`The relay is at ${url}`);
      const isEverywhere = host === '0.0.0.0' || host === '::';
      const what = isEverywhere ? `that, with this computer's address for ${host},` : 'that';
      console.log(`Enter ${what} in the Online tab of the game's Settings.`);
    });
}
