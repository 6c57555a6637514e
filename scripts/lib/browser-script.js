import { buildSiteUnderTest } from './build.js';
import { installMissingPackages } from './dependencies.js';
import { allowTypeScript } from './typescript.js';

/** Readies packages and site. After this a script may `import()` test support and TypeScript. */
export function setUpBrowserScript() {
  installMissingPackages();
  buildSiteUnderTest();
  allowTypeScript();
}
