import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Lets a page download into a new `folder`, which a test may use for its own files too. */
export async function catchDownloads(page) {
  const folder = mkdtempSync(path.join(tmpdir(), 'shard-gambit-downloads-'));
  const browser = await page.browser().target().createCDPSession();
  await browser.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath: folder,
    browserContextId: page.browserContext().id,
    eventsEnabled: true,
  });

  function nextFile() {
    return new Promise((resolve, reject) => {
      browser.once('Browser.downloadWillBegin', ({ guid, suggestedFilename: name }) => {
        browser.on('Browser.downloadProgress', (progress) => {
          if (progress.guid !== guid) return;
          if (progress.state === 'completed') resolve(path.join(folder, name));
          if (progress.state === 'canceled') reject(new Error(`${name} was not downloaded`));
        });
      });
    });
  }

  return {
    folder,
    /** The path of the file that `act` downloads, once it is whole. */
    async fileFrom(act) {
      const [file] = await Promise.all([nextFile(), act()]);
      return file;
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
