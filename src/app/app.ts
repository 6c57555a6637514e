// Joins the parts: address, renderer, interface, and either live play or a frozen scene.

import { DEFAULT_ARENA, customArena } from '../arena/catalog';
import { reportState } from '../game/core/report';
import { createDevices } from '../input/devices';
import { createPad } from '../input/pad/pad';
import { type Prompter, createPrompter } from '../input/prompts';
import type { Renderer, RendererOptions } from '../render/view';
import { openAccess, showAccess } from '../settings/access/access';
import { openControlChoices } from '../settings/controls/control-choices';
import { graphicsOf, openChoices } from '../settings/graphics/choices';
import { createGraphics } from '../settings/graphics/graphics';
import { openOnline } from '../settings/online';
import { hideBootScreen } from '../ui/page/boot-screen';
import { elementById } from '../ui/page/elements';
import { createUi } from '../ui/ui';
import { isCodeInAddress, readLinkedArena, showInAddress } from './arenas/arena-link';
import { openChosenArena } from './arenas/chosen-arena';
import { startTouchPlay } from './devices/touch-play';
import { startLivePlay } from './live/live-play';
import { startSound } from './live/sound';
import { openTeacher } from './live/teacher';
import { readUrlOptions } from './page/url-options';
import type { RunningGame } from './page/window-api';
import { showStill } from './still';

type RendererFactory = (
  canvas: HTMLCanvasElement,
  options: Omit<RendererOptions, 'onProgress'>,
) => Promise<Renderer>;

export async function startApp(createRenderer: RendererFactory): Promise<RunningGame> {
  const options = readUrlOptions(location.search);
  const canvas = elementById('view') as HTMLCanvasElement;
  const ui = createUi(
    elementById('ui'),
    () => prompter.current(),
    (point) => renderer.project(point),
  );
  const storage = { getStore: () => localStorage, notify: ui.notify };
  // Nothing stored may reach the pixels of a scene.
  const remembered = options.scene ? null : storage;
  const choices = openChoices(remembered, options.quality);
  const controlChoices = openControlChoices(remembered);
  const devices = createDevices(controlChoices.current);
  const prompter: Prompter = createPrompter(devices);
  const pad = createPad({ devices, prompter }, () => navigator.getGamepads());
  const settings = graphicsOf(choices.current());
  // A pilot's run must follow from the address alone.
  const fixedArena = options.scene || options.pilot ? DEFAULT_ARENA : null;
  const arenas = openChosenArena(storage, options.arena ?? fixedArena, {
    isDayFixed: options.arena !== null && isCodeInAddress(options.arena.code),
    onChoose: showInAddress,
  });
  const linked = options.scene ? null : await readLinkedArena(ui.notify);
  if (linked) arenas.choose(customArena(linked));
  const { arena } = arenas.current();
  const isRealTime = !options.manual && !options.scene;
  const renderer: Renderer = await createRenderer(canvas, { arena, settings, isRealTime });
  const graphics = createGraphics(choices, renderer, canvas);
  const access = openAccess(remembered);
  showAccess(access, renderer.setComfort);
  access.follow(({ toggleFire, toggleCharge }) => {
    devices.setToggleFire(toggleFire);
    devices.setToggleCharge(toggleCharge);
  });
  const teacher = openTeacher(remembered, options.manual);
  const isAudible = !options.scene && (!options.manual || options.sound);
  const sound = startSound(renderer, remembered, isAudible);
  const services = {
    access,
    online: openOnline(remembered),
    teacher,
    canvas,
    renderer,
    ui,
    storage,
    graphics,
    sound,
    arenas,
    devices,
    prompter,
    pad,
    controlChoices,
    touch: startTouchPlay(devices, remembered),
  };

  let content = options.scene
    ? await showStill(options.scene, services)
    : await startLivePlay(options, services);
  hideBootScreen({ fade: !options.manual });

  window.gameInternals = {
    ...content.internals,
    renderer,
    game: () => content.run().game,
    async showScene(name) {
      content = await showStill(name, services, content);
    },
  };
  return {
    state: () => ({ ...reportState(content.run().game), phase: content.run().phase }),
    step: (ticks) => content.step(ticks),
  };
}
