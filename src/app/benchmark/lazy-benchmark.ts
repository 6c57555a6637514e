// Leads to the benchmark, which is downloaded when it is first opened.

import { SETTINGS } from '../../settings/screen';
import { type Session, pause } from '../runs/session';
import type { SubScreen, SubScreenEntry, SubScreens } from '../screens/sub-screens';
import type { AppServices } from '../services';

const BENCHMARK = 'Benchmark';
const FAILURE_NOTICE =
  'The benchmark could not be downloaded. Check the connection, and try again.';
const SHARED_NOTICE = 'The benchmark cannot run during a shared run, which never stands still.';

interface BenchmarkCaller {
  session(): Session;
  subScreens(): SubScreens;
  /** Draws the interface now, and asks for a frame. */
  refresh: () => void;
}

export interface LazyBenchmark {
  entry: SubScreenEntry;
  open: () => Promise<void>;
}

export function createLazyBenchmark(services: AppServices, app: BenchmarkCaller): LazyBenchmark {
  /** What the entry opens next. */
  let create: (() => SubScreen) | undefined;

  function refuse(notice: string): void {
    services.ui.notify(notice);
    app.refresh();
  }

  async function open(): Promise<void> {
    const subScreens = app.subScreens();
    const opener = subScreens.current();
    const loaded = await import(/* webpackChunkName: "benchmark" */ './benchmark').catch(
      () => null,
    );
    if (!loaded) return refuse(FAILURE_NOTICE);
    if (app.session().shared) return refuse(SHARED_NOTICE);
    // The player may have gone elsewhere meanwhile.
    if (subScreens.current() !== opener) return;

    create = () =>
      loaded.openBenchmark(services, {
        arena: () => app.session().game.arena,
        close: () => (opener ? subScreens.open(SETTINGS) : subScreens.close()),
        refresh: app.refresh,
      });
    pause(app.session());
    subScreens.open(BENCHMARK);
  }

  return {
    open,
    entry: { label: BENCHMARK, menus: [], create: () => create?.() ?? { content: () => null } },
  };
}
