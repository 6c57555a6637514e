import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = path.resolve(fileURLToPath(import.meta.url), '../../..');
export const CACHE_DIR = path.join(ROOT, '.cache');
export const SCREENSHOT_REPORT = path.join(ROOT, 'reports/screenshots.html');
export const CLI_FILE = path.join(ROOT, 'dist/cli/shard-gambit.js');

/** The site that browser tests open. `SITE_DIR` points them at a build made elsewhere. */
export const SITE_DIR = path.resolve(ROOT, process.env.SITE_DIR || 'dist/site');
