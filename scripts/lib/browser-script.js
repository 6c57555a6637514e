import { buildSiteUnderTest } from './build.js';
import { installMissingPackages } from './dependencies.js';

/** Readies packages and site. After this a script may `import()` test support and TypeScript. */
export async function setUpBrowserScript() {
  installMissingPackages();
  buildSiteUnderTest();
  await import('tsx/esm');
}
