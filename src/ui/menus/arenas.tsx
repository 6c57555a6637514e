import './arenas.css';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ListedArena } from '../../arena/catalog';
import { ArenaMap } from '../arena-map';
import type { RunResult } from '../saves/model';
import { BestRun } from './best-run';
import { Button, Menu } from './menu';

interface ArenaCard {
  listed: ListedArena;
  caption: string;
  /** What sets it apart, in a sentence or two. */
  blurb: string;
  /** The address of a picture. Without one, a map is drawn. */
  picture?: string;
  best: RunResult | null;
}

interface ArenasProps {
  cards: readonly ArenaCard[];
  chosenCode: string;
  actions: {
    choose: (listed: ListedArena) => void;
    makeIsland: () => void;
    play: () => void;
    close: () => void;
  };
}

export function Arenas({ cards, chosenCode, actions }: ArenasProps) {
  const group = useRef<HTMLDivElement>(null);
  const chosen = cards.find(({ listed }) => listed.code === chosenCode);
  useLayoutEffect(() => group.current?.querySelector<HTMLElement>(':checked')?.focus(), []);

  return (
    <Menu name="arenas" label="Arenas">
      <h1 class="heading">Arenas</h1>
      <div ref={group} class="arena-cards" role="radiogroup" aria-label="Arena">
        {cards.map(({ listed, caption, picture, best }, index) => (
          <label key={index} class="arena-card" data-kind={listed.kind}>
            <input
              type="radio"
              name="arena"
              value={listed.code}
              checked={listed.code === chosenCode}
              onChange={() => actions.choose(listed)}
            />
            {picture ? <img src={picture} alt="" /> : <ArenaMap arena={listed.arena} />}
            <b>{caption}</b>
            {best && <span class="label arena-record">Round {best.round}</span>}
          </label>
        ))}
        {chosen && (
          <p class="arena-about" aria-live="polite">
            <b>{chosen.listed.arena.name}</b> <span>{chosen.blurb}</span>{' '}
            <BestRun best={chosen.best} />
          </p>
        )}
      </div>
      <div class="buttons">
        <Button label="Play" control="Enter" onPress={actions.play} />
        <Button label="New island" onPress={actions.makeIsland} />
        <Button label="Back" onPress={actions.close} />
      </div>
    </Menu>
  );
}
