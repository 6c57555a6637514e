// `npm start`: from a fresh clone to a URL. Arguments go to `shard-gambit serve`.

import { pathToFileURL } from 'node:url';
import { buildIfStale } from './lib/build.js';
import { installMissingPackages } from './lib/dependencies.js';
import { CLI_FILE } from './lib/paths.js';
import { runScript } from './lib/processes.js';

await runScript(async () => {
  installMissingPackages();
  buildIfStale();

  // The bin runs in this process, so that stopping `npm start` leaves no server behind.
  process.argv.splice(1, 1, CLI_FILE, 'serve');
  await import(pathToFileURL(CLI_FILE));
});
