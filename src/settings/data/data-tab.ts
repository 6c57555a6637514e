// The Data tab: export and import of everything, and how safe it is in the browser.

import { checkSize } from '../../document/text';
import { download } from '../../storage/download';
import type { StorageAccess } from '../../storage/storage';
import { utcDay } from '../../storage/utc-day';
import type { Control } from '../../ui/controls/control';
import type { SettingsTab } from '../../ui/menus/settings';
import { pickFile } from '../../ui/page/pick-file';
import { createPersistenceRow } from './persistence-row';

function loadBackup() {
  return import(/* webpackChunkName: "backup" */ '../../storage/backup');
}

export function createDataTab(storage: StorageAccess, refresh: () => void): () => SettingsTab {
  const persistenceRow = createPersistenceRow(storage, refresh);
  let hasImported = false;

  function report(failure: string, work: Promise<void>): void {
    void work.catch((error: Error) => storage.notify(`${failure} ${error.message}`)).then(refresh);
  }

  async function exportAll(): Promise<void> {
    const text = (await loadBackup()).formatBackup(storage);
    download(new Blob([text], { type: 'application/json' }), `shard-gambit-${utcDay()}.json`);
  }

  async function importAll(file: File): Promise<void> {
    const { BACKUP_LIMITS, importBackup } = await loadBackup();
    checkSize(file.size, BACKUP_LIMITS.maxBytes);
    importBackup(new Uint8Array(await file.arrayBuffer()), storage);
    hasImported = true;
    storage.notify('Imported. Reload to use the file’s settings.');
    // The browser tells only the other tabs.
    window.dispatchEvent(new StorageEvent('storage'));
  }

  const transfer: Control[] = [
    {
      kind: 'button',
      name: 'export',
      label: 'All your data',
      help: 'Settings, bindings, records, statistics, feats, saved runs and arena drafts, in one file.',
      caption: 'Export',
      onPress: () => report('Nothing was exported.', exportAll()),
    },
    {
      kind: 'button',
      name: 'import',
      label: 'From a file',
      help: 'Its settings replace yours. Records, statistics, feats, runs and drafts are merged.',
      caption: 'Import',
      onPress: () => pickFile((file) => report('Nothing was imported.', importAll(file))),
    },
  ];
  const reload: Control = {
    kind: 'button',
    name: 'reload',
    label: 'Imported settings',
    help: 'They take effect when the page loads. A run can go on from the start of its round.',
    caption: 'Reload',
    onPress: () => location.reload(),
  };

  return () => ({
    label: 'Data',
    controls: [...transfer, ...(hasImported ? [reload] : []), ...persistenceRow()],
  });
}
