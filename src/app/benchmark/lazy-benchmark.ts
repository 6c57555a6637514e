// Leads to the benchmark, which is downloaded when it is first opened.

import type { LiveContext } from '../live/context';
import { pause } from '../runs/session';
import { createChunk } from '../screens/lazy-screen';
import type { AppServices } from '../services';

const SHARED_NOTICE = 'The benchmark cannot run during a shared run, which never stands still.';

/** Gives the function that opens it. */
export function createLazyBenchmark(services: AppServices, live: LiveContext): () => Promise<void> {
  const { session, subScreens, refresh } = live;
  const chunk = createChunk(
    services.ui,
    { name: 'The benchmark' },
    () => import(/* webpackChunkName: "benchmark" */ './benchmark'),
  );

  return () => {
    const opener = subScreens.current();
    return chunk.use(({ openBenchmark }) => {
      if (!session.run.can.hold) {
        services.ui.notify(SHARED_NOTICE);
        return refresh();
      }
      // The player may have gone elsewhere meanwhile.
      if (subScreens.current() !== opener) return;

      const host = {
        arena: () => session.run.game.arena,
        close: () => (opener ? subScreens.open(opener.entry) : subScreens.close()),
        refresh,
      };
      pause(session);
      subScreens.open({
        label: 'Benchmark',
        menus: [],
        create: () => openBenchmark(services, host),
      });
    });
  };
}
