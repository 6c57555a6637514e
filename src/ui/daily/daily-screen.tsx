import './daily.css';
import type { Arena } from '../../arena/arena';
import { ArenaMap } from '../arena-map';
import { BuildList } from '../gambits/build';
import { Button, Menu } from '../menus/menu';
import type { DailyView } from '../saves/model';
import { CopyResultButton, DailyStanding } from './result';
import { DAILY_RUN } from './words';

interface DailyProps {
  daily: DailyView;
  arena: Arena;
  /** A try of this day that can go on. */
  saved: { round: number; open: () => void } | null;
  play: () => void;
  close: () => void;
}

export function DailyScreen({ daily, arena, saved, play, close }: DailyProps) {
  const { day, gambit, tries } = daily;
  const label = tries > 0 ? 'Try again' : 'Play';
  return (
    <Menu name="daily" label={DAILY_RUN}>
      <header>
        <p class="label eyebrow">{day} · Gambit · normal</p>
        <h1 class="heading">{DAILY_RUN}</h1>
        <p class="lead">The same for everyone, until midnight UTC. Your best try counts.</p>
      </header>
      <div class="daily-deal">
        <ArenaMap arena={arena} />
        <b>{arena.name}</b>
        <BuildList gambits={gambit ? [gambit] : []} heading="You start with" />
      </div>
      <DailyStanding daily={daily} />
      <div class="buttons">
        {saved && (
          <Button label={`Continue round ${saved.round}`} control="Enter" onPress={saved.open} />
        )}
        <Button label={label} control={saved ? undefined : 'Enter'} onPress={play} />
        <Button label="Back" onPress={close} />
        <CopyResultButton daily={daily} />
      </div>
    </Menu>
  );
}
