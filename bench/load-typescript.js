// Lets the benchmarks import the TypeScript sources directly: `node --import` this file.

import { register } from 'node:module';

register('../scripts/lib/typescript-hooks.js', import.meta.url);
