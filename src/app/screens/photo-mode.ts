// Photo mode: a sub-screen of the pause menu that shows the frozen game through a free camera.

import { h } from 'preact';
import { messageOf } from '../../document/text';
import type { WorldView } from '../../game/view/world-view';
import { RISE_KEY, SINK_KEY, steerFreeCamera } from '../../input/free-camera';
import { forwardOf } from '../../math/heading';
import { clamp } from '../../math/scalar';
import { add, copy } from '../../math/vec3';
import type { View } from '../../render/view';
import { download } from '../../storage/download';
import type { SliderControl } from '../../ui/controls/control';
import type { MenuHost } from '../../ui/menus/menu-entry';
import { PhotoPanel } from '../../ui/photo/photo-panel';
import type { AppServices } from '../services';
import type { SubScreen, SubScreenEntry } from './sub-screens';

const KEYS = {
  rise: RISE_KEY,
  sink: SINK_KEY,
  hide: 'KeyH',
  save: 'Enter',
};
const PAD_HIDE = 'Pad3';
const MINUTES_PER_DAY = 24 * 60;
const MINUTES_PER_STEP = 10;
const FOV = { min: 15, max: 110, step: 1 };

function twoDigits(value: number): string {
  return String(Math.floor(value)).padStart(2, '0');
}

function fileName(kind: string, now: Date): string {
  const day = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map(twoDigits).join('-');
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()].map(twoDigits).join('');
  return `shard-gambit-${kind}-${day}-${time}.png`;
}

/** Starts with the camera and the light of the last frame, so that the picture does not jump. */
export function createPhotoMode(
  { renderer, devices, prompter, pad }: AppServices,
  state: WorldView,
  host: MenuHost,
): SubScreen {
  const shot = renderer.lastShot();
  const camera = { eye: copy(shot.eye), yaw: shot.yaw, pitch: shot.pitch };
  const { bindings } = devices.preferences();
  const flight = steerFreeCamera(camera, bindings, (element) => element.matches('.photo'), pad);
  let { fovDegrees, timeOfDay } = shot;
  let status = '';
  let isSaving = false;

  function photoView(): View {
    const target = add(camera.eye, forwardOf(camera.yaw, camera.pitch));
    const viewpoint = { kind: 'fixed' as const, eye: camera.eye, target, fovDegrees };
    return { state, blend: 1, viewpoint, timeOfDay, hidesNumbers: true };
  }

  async function save(kind: 'photo' | 'sky'): Promise<void> {
    if (isSaving) return;
    isSaving = true;
    status = 'Saving…';
    host.refresh();
    try {
      const view = photoView();
      const png = await (kind === 'sky' ? renderer.takePanorama(view) : renderer.takePhoto(view));
      const name = fileName(kind, new Date());
      download(png, name);
      status = `Saved ${name}`;
    } catch (error) {
      status = `Not saved. ${messageOf(error)}`;
    }
    isSaving = false;
    host.refresh();
  }

  function setFov(degrees: number): void {
    fovDegrees = clamp(degrees, FOV.min, FOV.max);
    host.refresh();
  }

  function sliders(): SliderControl[] {
    const minutes = Math.round(timeOfDay * MINUTES_PER_DAY);
    return [
      {
        kind: 'slider',
        name: 'time-of-day',
        label: 'Time of day',
        value: minutes,
        min: 0,
        max: MINUTES_PER_DAY,
        step: MINUTES_PER_STEP,
        readout: `${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`,
        onChange(value) {
          timeOfDay = value / MINUTES_PER_DAY;
          host.refresh();
        },
      },
      {
        kind: 'slider',
        name: 'field-of-view',
        label: 'Field of view',
        value: fovDegrees,
        ...FOV,
        readout: `${Math.round(fovDegrees)}°`,
        onChange: setFov,
      },
    ];
  }

  function keys() {
    const { device, controls } = prompter.current();
    const padKeys = { sink: controls.bolt, rise: controls.orb, hide: PAD_HIDE };
    return { ...controls, ...KEYS, pause: 'Escape', ...(device === 'pad' && padKeys) };
  }

  const actions = {
    savePhoto: () => void save('photo'),
    saveSky: () => void save('sky'),
    widen: (factor: number) => setFov(fovDegrees * factor),
    close: host.close,
  };

  return {
    content: () => h(PhotoPanel, { sliders: sliders(), status, keys: keys(), actions }),
    adjustView(_view, frameSeconds) {
      flight.advance(frameSeconds);
      return photoView();
    },
    ownsSticks: true,
    ownsArrows: bindings.forward[0].startsWith('Arrow'),
    onClose: () => flight.stop(),
  };
}

export function photoModeEntry(services: AppServices, state: () => WorldView): SubScreenEntry {
  return {
    label: 'Photo',
    menus: ['paused'],
    create: (host) => createPhotoMode(services, state(), host),
  };
}
