import type { Devices } from '../input/devices';
import type { Pad } from '../input/pad/pad';
import type { Prompter } from '../input/prompts';
import type { Renderer } from '../render/view';
import type { Access } from '../settings/access/access';
import type { ControlChoices } from '../settings/controls/control-choices';
import type { Graphics } from '../settings/graphics/graphics';
import type { Online } from '../settings/online';
import type { StorageAccess } from '../storage/storage';
import type { Ui } from '../ui/ui';
import type { ChosenArena } from './arenas/chosen-arena';
import type { TouchPlay } from './devices/touch-play';
import type { Sound } from './live/sound';
import type { Teacher } from './live/teacher';

/** All that a game is presented on. */
export interface AppServices {
  canvas: HTMLCanvasElement;
  renderer: Renderer;
  ui: Ui;
  graphics: Graphics;
  access: Access;
  online: Online;
  teacher: Teacher;
  sound: Sound;
  storage: StorageAccess;
  arenas: ChosenArena;
  devices: Devices;
  prompter: Prompter;
  pad: Pad;
  controlChoices: ControlChoices;
  touch: TouchPlay;
}
