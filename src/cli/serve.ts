import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { parsePort } from './options';
import { startSiteServer } from './site-server';

const DEFAULT_PORT = 8417;

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the game on this computer and print its URL')
    .option('--port <N>', 'the port to listen on; 0 picks a free one', parsePort, DEFAULT_PORT)
    .action(async ({ port }: { port: number }) => {
      // The built bin is in dist/cli, beside dist/site.
      const siteDir = fileURLToPath(new URL('../site', import.meta.url));
      const { url } = await startSiteServer(siteDir, port);
      console.log(`Shard Gambit is at ${url}`);
    });
}
