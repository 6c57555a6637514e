import './puzzle-list.css';
import { memo } from 'preact/compat';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Arena, placementsOf } from '../../arena/arena';
import type { PuzzleMarks } from '../../game/view/puzzle-view';
import { ArenaMap } from '../arena-map';
import { LinkOpener } from '../links/link-opener';
import { Button, Menu } from '../menus/menu';
import { MARKS_IN_A_PUZZLE, MarkIcons, countMarks } from './marks';

export interface PuzzleCard {
  id: string;
  name: string;
  arena: Arena;
  targets: readonly { placement: number }[];
  marks: PuzzleMarks;
  play: () => void;
}

interface PuzzleListProps {
  cards: readonly PuzzleCard[];
  /** The last one that came by file or link. */
  received: PuzzleCard | null;
  /** The one last played, which takes the focus. Without it the first unsolved one does. */
  lastId: string | undefined;
  /** Why the last file or link could not be opened. */
  error: string;
  pickFile: () => void;
  close: () => void;
}

function Card({ card, caption }: { card: PuzzleCard; caption: string }) {
  const { id, name, arena, targets, marks, play } = card;
  const spots = targets.flatMap(({ placement }) => arena.placements[placement]?.position ?? []);
  return (
    <li>
      <button type="button" class="puzzle-card" data-puzzle={id} onClick={play}>
        <b>{name}</b>
        <span class="label">{caption}</span>
        <MarkIcons marks={marks} />
        <ArenaMap arena={arena}>
          {placementsOf(arena, 'spawn').map(({ position: { x, z } }, index) => (
            <circle key={index} class="map-golem" cx={x} cy={z} r={1.2} />
          ))}
          {spots.map(({ x, z }, index) => (
            <path key={index} class="map-target" d={`M${x} ${z - 2}l2 2-2 2-2-2z`} />
          ))}
        </ArenaMap>
      </button>
    </li>
  );
}

export const PuzzleList = memo((props: PuzzleListProps) => {
  const { cards, received, lastId, error, pickFile, close } = props;
  const list = useRef<HTMLUListElement>(null);
  const alert = useRef<HTMLParagraphElement>(null);
  const earned = cards.reduce((sum, { marks }) => sum + countMarks(marks), 0);

  useLayoutEffect(() => {
    const id = lastId ?? cards.find(({ marks }) => !marks.solved)?.id;
    list.current?.querySelector<HTMLElement>(`[data-puzzle="${id}"]`)?.focus();
  }, []);
  useLayoutEffect(() => {
    if (error) alert.current?.scrollIntoView({ block: 'nearest' });
  }, [error]);

  return (
    <Menu name="puzzles" label="Puzzles">
      <header>
        <p class="label eyebrow">
          Puzzles · {earned} of {cards.length * MARKS_IN_A_PUZZLE} marks
        </p>
        <h1 class="heading">Mate in one</h1>
        <p class="lead">A few moves to bring down every target. Make your own in the editor.</p>
        <p ref={alert} class="puzzle-error" role="alert">
          {error}
        </p>
      </header>
      <ul ref={list} class="puzzle-cards">
        {cards.map((card, index) => (
          <Card key={card.id} card={card} caption={String(index + 1)} />
        ))}
        {received && <Card card={received} caption="Shared" />}
      </ul>
      <div class="buttons">
        <Button label="Open a file" onPress={pickFile} />
        <LinkOpener />
        <Button label="Back" control="Escape" onPress={close} />
      </div>
    </Menu>
  );
});
