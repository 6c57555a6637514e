import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { CliError } from './errors';
import { explainListenError, LOOPBACK } from './listening';
import { findSiteFile } from './site-files';

export interface SiteServer {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves the files under `siteDir` on loopback. Port 0 picks a free port. */
export async function startSiteServer(siteDir: string, port: number): Promise<SiteServer> {
  if (!(await findSiteFile(siteDir, '/'))) {
    throw new CliError(`the site is not built (no index.html in ${siteDir}); run "npm run build"`);
  }

  const server = createServer((request, response) => {
    // The client left, or a rebuild removed the file while it was being sent.
    respond(siteDir, request, response).catch(() => response.destroy());
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw explainListenError(error as NodeJS.ErrnoException, port);
  }

  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function respond(
  siteDir: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }

  const file = await findSiteFile(siteDir, request.url ?? '/');
  if (!file) {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    return;
  }

  response.writeHead(200, {
    'Content-Type': file.mimeType,
    'Content-Length': file.bytes,
    // A reload must show a new build, and a download from loopback costs nothing.
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  if (request.method === 'HEAD') {
    response.end();
  } else {
    await pipeline(createReadStream(file.path), response);
  }
}
