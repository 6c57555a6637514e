// The entry. It stays tiny, and fetches everything else while the loading screen shows.

import { loadFonts } from '../ui/fonts';
import {
  type FailureKind,
  isBrowserRefused,
  showFailure,
  showProgress,
} from '../ui/page/boot-screen';
import { keepForOfflinePlay } from './offline/updates';
import { physicsBinary } from './page/physics-binary';
import { type RunningGame, createGameApi } from './page/window-api';

/** Each part's share of the progress bar, by its usual time, and what to say while it is awaited. */
const PARTS = {
  app: { share: 0.08, status: 'Loading the rules' },
  binary: { share: 0.28, status: 'Loading the physics' },
  physics: { share: 0.06, status: 'Starting the physics' },
  renderer: { share: 0.22, status: 'Loading the court' },
  fonts: { share: 0.03, status: 'Carving the letters' },
  shaders: { share: 0.33, status: 'Lighting the lamps' },
};

type Part = keyof typeof PARTS;

const fractionsDone: Record<Part, number> = {
  app: 0,
  binary: 0,
  physics: 0,
  renderer: 0,
  fonts: 0,
  shaders: 0,
};

function advance(part: Part, fraction: number): void {
  fractionsDone[part] = fraction;
  const parts = Object.keys(PARTS) as Part[];
  const total = parts.reduce((sum, name) => sum + PARTS[name].share * fractionsDone[name], 0);
  const awaited = parts.find((name) => fractionsDone[name] < 1) ?? 'shaders';
  showProgress(total, PARTS[awaited].status);
}

async function track<T>(part: Part, failure: FailureKind, work: Promise<T>): Promise<T> {
  try {
    const result = await work;
    advance(part, 1);
    return result;
  } catch (error) {
    const isDownload = error instanceof Error && error.name === 'ChunkLoadError';
    showFailure(isDownload ? 'download' : failure, error);
    throw error;
  }
}

async function startPhysics(): Promise<void> {
  const binary = physicsBinary((fraction) => advance('binary', fraction));
  const [{ loadPhysics }] = await Promise.all([
    import(/* webpackChunkName: "physics" */ '../physics/engine'),
    track('binary', 'download', binary),
  ]);
  await loadPhysics();
}

/** The scene is built, and its shaders compile, while the physics is still on its way. */
async function startGame(fonts: Promise<void>, physics: Promise<void>): Promise<RunningGame> {
  const [{ startApp }, { createRenderer }] = await Promise.all([
    track('app', 'download', import(/* webpackChunkName: "app" */ './app')),
    track('renderer', 'download', import(/* webpackChunkName: "render" */ '../render/renderer')),
    track('fonts', 'download', fonts),
  ]);

  const onProgress = (fraction: number) => advance('shaders', fraction);
  return startApp(async (canvas, options) => {
    const building = createRenderer(canvas, { ...options, onProgress });
    const renderer = await track('shaders', 'graphics', building);
    await physics;
    return renderer;
  });
}

async function boot(): Promise<RunningGame> {
  // First, as the failure pages use them too.
  const fonts = loadFonts();
  if (isBrowserRefused()) throw new Error('The browser is too old.');
  if (!document.createElement('canvas').getContext('webgl2')) {
    showFailure('webgl');
    throw new Error('WebGL2 is not available.');
  }

  advance('app', 0);
  const physics = track('physics', 'physics', startPhysics());
  const [running] = await Promise.all([startGame(fonts, physics), physics]);
  return running;
}

const starting = boot();
starting.catch((error: unknown) => showFailure('crash', error));
window.game = createGameApi(starting);

if (process.env.NODE_ENV === 'production') {
  const script = document.currentScript?.getAttribute('src') ?? '';
  // Not sooner, so that what is kept for later does not hold up what is needed now.
  starting.then(
    () => keepForOfflinePlay(script),
    () => undefined,
  );
}
