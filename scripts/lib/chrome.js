import path from 'node:path';
import { CACHE_DIR } from './paths.js';
import { canUseApt, findOnPath, installWithApt, isProgram } from './programs.js';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** The Chrome that `PUPPETEER_EXECUTABLE_PATH` names, else one on `PATH`, else undefined. */
export function findChrome(env = process.env) {
  const chosen = env.PUPPETEER_EXECUTABLE_PATH;
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`PUPPETEER_EXECUTABLE_PATH is ${chosen}, which is not a program`);
  }
  return findOnPath(COMMANDS, env);
}

function installChromium() {
  installWithApt(['chromium']);
  const chrome = findChrome();
  if (!chrome) throw new Error('apt did not install chromium');
  return chrome;
}

async function downloadWithPuppeteer() {
  // Imported late, because this module loads before packages are installed.
  const { install } = await import('@puppeteer/browsers');
  const { PUPPETEER_REVISIONS } = await import('puppeteer-core/internal/revisions.js');
  // A download that is already in the cache is reused.
  const { executablePath } = await install({
    browser: 'chrome',
    buildId: PUPPETEER_REVISIONS.chrome,
    cacheDir: path.join(CACHE_DIR, 'browsers'),
    downloadProgressCallback: 'default',
  });
  return executablePath;
}

/** Returns the path of a Chrome, after installing one if there is none. */
export async function findOrInstallChrome() {
  const found = findChrome();
  if (found) return found;

  try {
    return canUseApt() ? installChromium() : await downloadWithPuppeteer();
  } catch (error) {
    const reason = error.message.split('\n')[0];
    throw new Error(
      `no Chrome was found and none could be installed (${reason}); ` +
        'install Chrome or Chromium, or set PUPPETEER_EXECUTABLE_PATH',
      { cause: error },
    );
  }
}
