import { once } from 'node:events';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { SITE_DIR } from '../../../scripts/lib/paths.js';

// The least that a host can know: a browser insists on these three.
const MIME_TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const HASH_IN_NAME = /\.([0-9a-f]{10})\./;

/** A built site, as a Map from name to content. */
export function readSite(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(path.join(folder, name)).isFile(),
  );
  return new Map(
    names.map((name) => [name.replaceAll(path.sep, '/'), readFileSync(path.join(folder, name))]),
  );
}

/**
 * The built site, passed off as a build of its own: every hash is changed to begin with `digit`,
 * and every script that runs adds `digit` to `buildsRun`.
 */
export function deriveBuild(digit) {
  const files = [...readSite(SITE_DIR)];
  const hashes = files.flatMap(([name]) => HASH_IN_NAME.exec(name)?.[1] ?? []);
  const anyHash = new RegExp([...hashes, '(?<="revision":")\\w+'].join('|'), 'g');
  const rehash = (text) => text.replace(anyHash, (hash) => digit + hash.slice(1));

  function contentOf(name, bytes) {
    if (!MIME_TYPES[path.extname(name)]) return bytes;
    const mark = name.endsWith('.js') ? `\n;(self.buildsRun ??= new Set()).add(${digit});` : '';
    return rehash(bytes.toString()) + mark;
  }
  return new Map(files.map(([name, bytes]) => [rehash(name), contentOf(name, bytes)]));
}

/**
 * A plain file server on loopback. `folders` maps a path such as `/a/` to a Map of files, and
 * `encoding` names how all of them are compressed.
 */
export async function startStaticHost(folders, { encoding } = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    const file = request.url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
    requests.push(file);
    const folder = Object.keys(folders).findLast((name) => file.startsWith(name));
    const content = folders[folder]?.get(file.slice(folder.length));
    if (content === undefined) return response.writeHead(404).end();
    response.setHeader(
      'Content-Type',
      MIME_TYPES[path.extname(file)] ?? 'application/octet-stream',
    );
    // As GitHub Pages does, for pages too.
    response.setHeader('Cache-Control', 'max-age=600');
    if (encoding) response.setHeader('Content-Encoding', encoding);
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    folders,
    requests,
    async stop() {
      if (!server.listening) return;
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
