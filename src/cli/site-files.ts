import { realpath, stat } from 'node:fs/promises';
import path from 'node:path';

export interface SiteFile {
  path: string;
  bytes: number;
  mimeType: string;
}

const MIME_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** The file that a request target such as `/a.js?v=1` names, if it is one inside the site. */
export async function findSiteFile(siteDir: string, target: string): Promise<SiteFile | undefined> {
  try {
    const urlPath = decodeURIComponent(target.replace(/\?.*/, ''));
    const name = urlPath.endsWith('/') ? `${urlPath}index.html` : urlPath;

    // Real paths are compared, so neither `..` in any encoding nor a symlink can lead out.
    const root = await realpath(siteDir);
    const file = await realpath(path.join(root, name));
    if (!file.startsWith(root + path.sep)) return undefined;

    const stats = await stat(file);
    if (!stats.isFile()) return undefined;

    const mimeType = MIME_TYPES[path.extname(name).toLowerCase()] ?? 'application/octet-stream';
    return { path: file, bytes: stats.size, mimeType };
  } catch {
    // Broken escapes, NUL bytes and missing files all name nothing.
    return undefined;
  }
}
