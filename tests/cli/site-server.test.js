import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { startSiteServer } from '../../src/cli/site-server';
import { makeTempFolder } from '../tooling/support/temp-folder.js';

let server;

beforeAll(async () => {
  const folder = makeTempFolder({
    'outside.txt': 'outside',
    'site-sibling/outside.txt': 'outside',
    'site/index.html': 'home',
    'site/boot.js': 'script',
    'site/boot.css': 'style',
    'site/rapier.wasm': 'engine',
    'site/fonts/a b.woff2': 'font',
    'site/notes.unknown': 'bytes',
  });
  symlinkSync(path.join(folder, 'outside.txt'), path.join(folder, 'site/file-link.txt'));
  symlinkSync(folder, path.join(folder, 'site/folder-link'));
  // Some package managers put the whole site behind a link.
  symlinkSync(path.join(folder, 'site'), path.join(folder, 'site-link'));
  server = await startSiteServer(path.join(folder, 'site-link'), 0);
});

afterAll(() => server.close());

/** Sends the target as it is written, where `fetch` would tidy it first. */
async function ask(target, method = 'GET') {
  const [response] = await once(request(server.url, { path: target, method }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test.each([
  ['/', 'home', 'text/html; charset=utf-8'],
  ['/?seed=1&play', 'home', 'text/html; charset=utf-8'],
  ['/boot.js', 'script', 'text/javascript; charset=utf-8'],
  ['/boot.css', 'style', 'text/css; charset=utf-8'],
  ['/rapier.wasm', 'engine', 'application/wasm'],
  ['/fonts/a%20b.woff2', 'font', 'font/woff2'],
  ['/notes.unknown', 'bytes', 'application/octet-stream'],
])('%s is served with its type', async (target, body, type) => {
  expect(await ask(target)).toMatchObject({ status: 200, body, headers: { 'content-type': type } });
});

test.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/..%2foutside.txt',
  '/..%5coutside.txt',
  '/%252e%252e/outside.txt',
  '/fonts/../../outside.txt',
  '/../site-sibling/outside.txt',
  '/file-link.txt',
  '/folder-link/outside.txt',
])('%s does not lead out of the site', async (target) => {
  expect(await ask(target)).toMatchObject({ status: 404, body: 'Not found\n' });
});

test.each(['/missing.js', '/fonts', '/fonts/', '/%', '/boot.js%00'])(
  '%s is not found, and the server carries on',
  async (target) => {
    expect((await ask(target)).status).toBe(404);
    expect((await ask('/')).status).toBe(200);
  },
);

test('HEAD gives the length and no body', async () => {
  expect(await ask('/', 'HEAD')).toMatchObject({ body: '', headers: { 'content-length': '4' } });
});

test('a method that writes is refused', async () => {
  expect((await ask('/', 'PUT')).status).toBe(405);
});
