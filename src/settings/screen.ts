// The settings as a sub-screen. A new group of settings is one more tab in `content`.

import { Fragment, h } from 'preact';
import type { StorageAccess } from '../storage/storage';
import type { Control } from '../ui/controls/control';
import type { MenuEntry } from '../ui/menus/menu-entry';
import { Settings, type SettingsTab } from '../ui/menus/settings';
import { accessTab, type AccessSources } from './access/access-tab';
import { createControlsTab, type ControlSources } from './controls/controls-tab';
import type { ChosenTouch } from './controls/touch-choices';
import { createTouchSettings } from './controls/touch-tab';
import { createDataTab } from './data/data-tab';
import type { Edit } from './graphics/choices';
import type { Graphics } from './graphics/graphics';
import { displayTab, graphicsTab } from './graphics/graphics-tabs';
import { onlineTab, type Online } from './online';

interface SettingsSources extends AccessSources, ControlSources {
  canvas: HTMLElement;
  graphics: Graphics;
  online: Online;
  storage: StorageAccess;
  touch: ChosenTouch;
}

/** None where the browser has no fullscreen to offer, as on an iPhone or in some frames. */
function fullscreenControls(onRefusal: () => void): Control[] {
  if (!document.fullscreenEnabled) return [];
  const toggle: Control = {
    kind: 'toggle',
    name: 'fullscreen',
    label: 'Fullscreen',
    help: 'Browsers allow it only on request, so it is not remembered.',
    isOn: document.fullscreenElement !== null,
    onChange(isOn) {
      const change = isOn
        ? document.documentElement.requestFullscreen()
        : document.exitFullscreen();
      change.catch(onRefusal);
    },
  };
  return [toggle];
}

function withBenchmark(tab: SettingsTab, onPress?: () => void): SettingsTab {
  if (!onPress) return tab;
  const button: Control = {
    kind: 'button',
    name: 'benchmark',
    label: 'Benchmark',
    caption: 'Run',
    help: 'Times a fight on each preset, in about half a minute. It changes nothing.',
    onPress,
  };
  return { ...tab, controls: [...tab.controls, button] };
}

/** A frozen scene has no benchmark to open. */
export function settingsEntry(sources: SettingsSources, openBenchmark?: () => void): MenuEntry {
  const { canvas, graphics, sound, touch, storage } = sources;
  return {
    label: 'Settings',
    menus: ['title', 'paused'],
    create({ close, refresh }) {
      const controls = createControlsTab(sources, refresh);
      const dataTab = createDataTab(storage, refresh);
      const touchSettings = createTouchSettings(touch, refresh);

      function edit(change: Edit): void {
        void graphics.edit(change).then(refresh);
        refresh();
      }

      function onRefusal(): void {
        storage.notify('The browser refused fullscreen.');
        refresh();
      }

      function content() {
        const native = {
          width: Math.floor(canvas.clientWidth * devicePixelRatio),
          height: Math.floor(canvas.clientHeight * devicePixelRatio),
        };
        const form = { choices: graphics.choices(), settings: graphics.settings(), native, edit };
        const settings = h(Settings, {
          tabs: [
            withBenchmark(graphicsTab(form), openBenchmark),
            displayTab(form, fullscreenControls(onRefusal)),
            controls.tab(),
            touchSettings.tab(),
            accessTab(sources, refresh),
            sound.tab(refresh),
            onlineTab(sources.online, refresh),
            dataTab(),
          ],
          status: graphics.isPreparing() ? 'Preparing the picture…' : null,
          onBack: close,
        });
        return h(Fragment, null, settings, touchSettings.arranger());
      }

      document.addEventListener('fullscreenchange', refresh);
      return {
        content,
        onClose() {
          controls.close();
          document.removeEventListener('fullscreenchange', refresh);
        },
      };
    },
  };
}
