// Code that is downloaded when it is first needed, and a screen that waits for it.

import type { Ui } from '../../ui/ui';
import type { SubScreen, SubScreenEntry } from './sub-screens';

interface ChunkWords {
  /** What the notice of a failure begins with, and what more it has to say. */
  name: string;
  advice?: string;
  /** In place of that notice, while the browser knows that it has no connection. */
  offline?: string;
  /** For a wait that no screen shows. */
  slow?: string;
}

interface UseOptions {
  /** Aborted when the player no longer waits for it. */
  signal?: AbortSignal;
  onFailure?(): void;
}

export interface Chunk<Module> {
  loaded(): Module | undefined;
  /** Says nothing to the player. After a failure the next call tries again. */
  load(): Promise<Module>;
  /** Acts at once if it is there, as a page that is closing cannot wait. A failure gives a notice. */
  use(act: (module: Module) => unknown, options?: UseOptions): Promise<void>;
}

const RETRY = 'Check the connection, and try again.';
const SLOW_MS = 10_000;

export function createChunk<Module>(
  ui: Pick<Ui, 'notify' | 'refresh'>,
  { name, advice, offline, slow }: ChunkWords,
  download: () => Promise<Module>,
): Chunk<Module> {
  const failure = [`${name} could not be downloaded.`, advice, RETRY].filter(Boolean).join(' ');
  let loaded: Module | undefined;
  const load = async () => (loaded ??= await download());

  return {
    load,
    loaded: () => loaded,
    async use(act, { signal, onFailure } = {}) {
      if (loaded) return void act(loaded);
      const timer = slow && setTimeout(() => signal?.aborted || ui.notify(slow), SLOW_MS);
      const module = await load().catch(() =>
        ui.notify(navigator.onLine ? failure : (offline ?? failure)),
      );
      clearTimeout(timer);
      if (signal?.aborted) return;
      if (module) return void act(module);
      onFailure?.();
      ui.refresh();
    },
  };
}

/**
 * The `create` of an entry whose code is in a chunk. It says "loading" until that comes, opens
 * nothing if the player has gone back meanwhile, and goes back itself if the download fails.
 */
export function lazyScreen<Module>(
  chunk: Chunk<Module>,
  open: (module: Module) => SubScreen,
  whileLoading?: Partial<SubScreen>,
): SubScreenEntry['create'] {
  return (host) => {
    const loaded = chunk.loaded();
    if (loaded) return open(loaded);
    const waiting = new AbortController();
    const options = { signal: waiting.signal, onFailure: host.close };
    void chunk.use((module) => host.replace(open(module)), options);
    return { ...whileLoading, content: () => null, onClose: () => waiting.abort() };
  };
}
