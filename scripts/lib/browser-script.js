import { register } from 'node:module';
import { buildSiteUnderTest } from './build.js';
import { installMissingPackages } from './dependencies.js';

/** Readies packages and site. After this a script may `import()` test support and TypeScript. */
export function setUpBrowserScript() {
  installMissingPackages();
  buildSiteUnderTest();
  register('./typescript-hooks.js', import.meta.url);
}
