// The daily run's screen, and what the summary says of a day.

import { h } from 'preact';
import { dailyArena } from '../../arena/catalog';
import { type DailyRuns, dailyStart } from '../../saves/daily-runs';
import { type SavedRun, hasProgress } from '../../saves/saved-runs';
import type { Saves } from '../../saves/saves';
import { utcDay } from '../../storage/utc-day';
import { DailyScreen } from '../../ui/daily/daily-screen';
import { DAILY_RUN } from '../../ui/daily/words';
import type { DailyView } from '../../ui/saves/model';
import type { SubScreenEntry } from '../screens/sub-screens';

export function dailyViewOf(dailyRuns: DailyRuns, day: string): DailyView {
  return {
    day,
    gambit: dailyStart(day).firstGambit,
    tries: dailyRuns.tries(day),
    streak: dailyRuns.streak(day),
    best: dailyRuns.best(day),
  };
}

export function dailyEntry(
  { dailyRuns, runs }: Saves,
  play: () => void,
  continueRun: (run: SavedRun) => void,
): SubScreenEntry {
  return {
    label: DAILY_RUN,
    menus: ['title'],
    isWayToPlay: true,
    create({ close, refresh }) {
      const leaving = (start: () => void) => () => {
        close();
        start();
      };

      function propsOf(day: string) {
        const run = runs.all().find((each) => each.daily?.day === day && hasProgress(each));
        return {
          daily: dailyViewOf(dailyRuns, day),
          arena: dailyArena(day).arena,
          saved: run ? { round: run.from.round, open: leaving(() => continueRun(run)) } : null,
          play: leaving(play),
          close,
        };
      }

      let props = propsOf(utcDay());

      function reread(): void {
        props = propsOf(utcDay());
        refresh();
      }

      window.addEventListener('storage', reread);
      return {
        content() {
          if (props.daily.day !== utcDay()) props = propsOf(utcDay());
          return h(DailyScreen, props);
        },
        onClose: () => window.removeEventListener('storage', reread),
      };
    },
  };
}
