// The arena editor. It keeps its history and its camera while it is closed, as for a play-test.

import { type ComponentChildren, h } from 'preact';
import type { Arena } from '../arena/arena';
import { subtract } from '../math/vec3';
import type { View } from '../render/view';
import { listenToDevices } from './devices';
import { centerOf } from './draft';
import { EditorSession } from './editor-session';
import { guidesOf } from './guides';
import type { EditorHost } from './host';
import { EditorScreen } from './panels/screen';
import { createPreview } from './preview';
import { pressShortcut } from './shortcuts';

export interface OpenEditor {
  content(): ComponentChildren;
  view(frameSeconds: number): View;
  /** The open draft, if it can be played. */
  result(): Arena | null;
  close(): void;
}

export interface Editor {
  /** Given an arena, it starts a new draft of it. */
  open(arena?: Arena): OpenEditor;
}

function openSession(session: EditorSession): OpenEditor {
  const { bench, camera, host } = session;
  const stateOf = createPreview(host.renderer);
  const devices = listenToDevices(host.canvas, bench, camera, {
    onKey: (event) => pressShortcut(session, event),
    onFiles: (files) => void session.importFiles(files),
    onChange: () => host.refresh(),
  });

  return {
    content: () => h(EditorScreen, { session }),
    view(frameSeconds) {
      if (!session.dialog) devices.advance(frameSeconds);
      const center = centerOf(bench.draft);
      const troubled = session.troubles.flatMap(({ point }) => point ?? []);
      const lines = guidesOf(bench, troubled).map((line) => ({
        ...line,
        from: subtract(line.from, center),
        to: subtract(line.to, center),
      }));
      const state = stateOf(bench.draft, frameSeconds);
      return { state, blend: 1, viewpoint: camera.viewpoint(center), lines };
    },
    result: () => session.result(),
    close() {
      bench.release();
      devices.stop();
    },
  };
}

export function createEditor(host: EditorHost): Editor {
  const session = new EditorSession(host);
  return {
    open(arena) {
      if (arena) session.adopt({ arena });
      return openSession(session);
    },
  };
}
