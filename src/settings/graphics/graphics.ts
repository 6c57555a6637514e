// Keeps the renderer in step with the choices, and with auto's level.

import type { GraphicsSettings } from '../../render/settings';
import type { Renderer } from '../../render/view';
import { createAutoQuality } from './auto-quality';
import { type ChoiceStore, type Choices, type Edit, graphicsOf } from './choices';

export interface Graphics {
  choices(): Choices;
  /** As drawn, so at auto's level. */
  settings(): GraphicsSettings;
  /** Takes effect in `choices` at once, and resolves when frames show it. */
  edit(edit: Edit): Promise<void>;
  isPreparing(): boolean;
  /** For auto: how long a frame took by the real clock. */
  noteFrame(seconds: number): void;
}

const AUTO_FRAMES_PER_SECOND = 60;

export function createGraphics(
  store: ChoiceStore,
  renderer: Renderer,
  canvas: HTMLElement,
): Graphics {
  const nativePixels = () => canvas.clientWidth * canvas.clientHeight * devicePixelRatio ** 2;
  let auto = startAuto();
  let preparing = 0;

  function startAuto() {
    const { preset, frameCap } = store.current();
    if (preset !== 'auto') return null;
    return createAutoQuality(Math.min(frameCap ?? Infinity, AUTO_FRAMES_PER_SECOND), nativePixels);
  }

  function settings(): GraphicsSettings {
    return graphicsOf(store.current(), auto?.level());
  }

  return {
    settings,
    choices: () => store.current(),
    isPreparing: () => preparing > 0,
    async edit(edit) {
      const before = store.current();
      store.edit(edit);
      const { preset, frameCap } = store.current();
      if (preset !== before.preset || frameCap !== before.frameCap) auto = startAuto();

      preparing++;
      try {
        await renderer.configure(settings());
      } finally {
        preparing--;
      }
    },
    noteFrame(seconds) {
      if (!auto || preparing > 0) return;
      const before = auto.level();
      auto.noteFrame(seconds);
      if (auto.level() !== before) void renderer.configure(settings());
    },
  };
}
