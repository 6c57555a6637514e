// Tuning on its way in and out: files, picked or dropped, and links.

import { useLayoutEffect, useRef } from 'preact/hooks';
import { messageOf } from '../../document/text';
import { DEFAULT_TUNING, changeTuning } from '../../game/tuning/tuning';
import { TUNING_LIMITS, formatTuningFile, parseTuningFile } from '../../game/tuning/tuning-file';
import type { Tuning } from '../../game/tuning/tuning-schema';
import { copyText } from '../../ui/page/clipboard';
import { pickFile } from '../../ui/page/pick-file';
import type { GameLink, Slot } from '../game-link';
import type { DebugHost } from '../host';
import { Buttons } from '../widgets';

export const FILE_NAMES: Record<Slot, string> = {
  A: 'shard-gambit-tuning.json',
  B: 'shard-gambit-tuning-b.json',
};

interface Report {
  text: string;
  isError?: boolean;
  address?: string;
}

function Status({ report }: { report: Report | null }) {
  const note = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (report) note.current?.scrollIntoView({ block: 'nearest' });
  }, [report]);
  const errorClass = report?.isError ? 'debug-error' : '';
  return (
    <div ref={note} class={`debug-note debug-status ${errorClass}`} role="status">
      {report?.text}
      {report?.address && (
        <input
          class="debug-field"
          aria-label="Link"
          value={report.address}
          readOnly
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
    </div>
  );
}

export function createTransfer(host: DebugHost, link: GameLink, choose: (tuning: Tuning) => void) {
  /** Shown until the tuning changes. */
  let latest: (Report & { tuning: Tuning }) | null = null;

  function show(report: Report): void {
    latest = { ...report, tuning: link.tuning.current() };
    host.redraw();
  }

  function exportFile(): void {
    const text = formatTuningFile(link.tuning.current());
    const name = FILE_NAMES[link.tuning.slot()];
    link.download(new Blob([text], { type: 'application/json' }), name);
    show({ text: `Saved ${name}.` });
  }

  async function importFile(file: File): Promise<void> {
    host.showTab();
    try {
      // One byte past the limit is enough to refuse a file, however large it is.
      const bytes = await file.slice(0, TUNING_LIMITS.maxBytes + 1).arrayBuffer();
      choose(changeTuning(DEFAULT_TUNING, parseTuningFile(new Uint8Array(bytes))));
      show({ text: `Loaded ${file.name}.` });
    } catch (error) {
      show({ text: `${file.name}: ${messageOf(error)} Nothing was changed.`, isError: true });
    }
  }

  async function share(): Promise<void> {
    const making = link.tuningLink();
    const [address, isCopied] = await Promise.all([making, copyText(making)]);
    const text = isCopied
      ? 'Copied. The link holds the whole tuning.'
      : 'The browser keeps the clipboard closed. Copy the link from here:';
    show({ text, address });
  }

  function Controls() {
    if (latest?.tuning !== link.tuning.current()) latest = null;
    return (
      <>
        <Buttons>
          <button onClick={exportFile}>Export</button>
          <button onClick={() => pickFile(importFile)}>Import</button>
          <button onClick={share}>Copy link</button>
        </Buttons>
        <Status report={latest} />
      </>
    );
  }

  return { Controls, importFile };
}
