// `npm run build`: writes the site to dist/site and the bin to dist/cli.

import { build } from './lib/build.js';
import { installMissingPackages } from './lib/dependencies.js';
import { runScript } from './lib/processes.js';

await runScript(() => {
  installMissingPackages();
  build();
});
