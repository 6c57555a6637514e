// npm runs `prepare` before it packs the project, which an install from a git URL also does, and
// after every plain install in a checkout. Only a package needs the build.

import { buildIfStale } from './lib/build.js';
import { installMissingPackages } from './lib/dependencies.js';
import { ROOT } from './lib/paths.js';
import { runScript } from './lib/processes.js';

const { npm_command: command, npm_config_local_prefix: projectDir } = process.env;
const isOwnInstall = ['ci', 'install'].includes(command) && projectDir === ROOT;

if (!isOwnInstall) {
  await runScript(() => {
    installMissingPackages();
    buildIfStale();
  });
}
