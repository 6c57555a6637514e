// Node module hooks that load the game's TypeScript the way webpack and jest do.

import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';

export function resolve(specifier, context, nextResolve) {
  const lacksExtension = specifier.startsWith('.') && !/\.(m?js|ts|json)$/.test(specifier);
  return nextResolve(lacksExtension ? `${specifier}.ts` : specifier, context);
}

export async function load(url, context, nextLoad) {
  if (url.endsWith('.json')) {
    return nextLoad(url, { ...context, importAttributes: { type: 'json' } });
  }
  if (!url.endsWith('.ts')) return nextLoad(url, context);
  const { code } = await transformFile(fileURLToPath(url), {
    jsc: { target: 'es2022', parser: { syntax: 'typescript' } },
  });
  return { format: 'module', source: code, shortCircuit: true };
}
