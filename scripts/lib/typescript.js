import { register } from 'node:module';

let isAllowed = false;

/** After this a script may `import()` the game's TypeScript. The packages must be installed. */
export function allowTypeScript() {
  if (!isAllowed) register('./typescript-hooks.js', import.meta.url);
  isAllowed = true;
}
