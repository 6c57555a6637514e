import { CONDITIONS, type PuzzleMarks, type PuzzleView } from '../../game/view/puzzle-view';
import { Icon } from '../icons';

const MARKS = [
  { mark: 'solved', icon: 'king', name: 'Solved' },
  { mark: 'par', icon: 'knight', name: 'Within par' },
  { mark: 'extra', icon: 'queen', name: 'Extra' },
] as const;

export const MARKS_IN_A_PUZZLE = MARKS.length;

export function countMarks(marks: PuzzleMarks): number {
  return MARKS.filter(({ mark }) => marks[mark]).length;
}

export function movesInWords(count: number): string {
  return `${count} ${count === 1 ? 'move' : 'moves'}`;
}

/** An earned mark is a solid piece, and one yet to earn only its outline. */
export function MarkIcons({ marks }: { marks: PuzzleMarks }) {
  const earned = MARKS.filter(({ mark }) => marks[mark]).map(({ name }) => name);
  return (
    <span class="mark-icons" role="img" aria-label={earned.join(', ') || 'Not solved'}>
      {MARKS.map(({ mark, icon }) => (
        <span key={mark} class="mark" data-earned={marks[mark]}>
          <Icon name={icon} />
        </span>
      ))}
    </span>
  );
}

interface MarkTilesProps {
  view: PuzzleView;
  marks: PuzzleMarks;
  earlier: PuzzleMarks;
}

/** Each mark with what it takes. */
export function MarkTiles({ view, marks, earlier }: MarkTilesProps) {
  const tasks = {
    solved: 'Bring down every target',
    par: `Use at most ${movesInWords(view.par)}`,
    extra: CONDITIONS[view.condition].text,
  };
  return (
    <ul class="mark-tiles" aria-label="Marks">
      {MARKS.map(({ mark, icon, name }) => (
        <li key={mark} data-mark={mark} data-now={marks[mark]}>
          <span class="mark" data-earned={marks[mark] || earlier[mark]}>
            <Icon name={icon} />
          </span>
          <b>{name}</b> <span class="mark-task">{tasks[mark]}</span>{' '}
          <span class="label">
            {marks[mark] ? 'Earned' : earlier[mark] ? 'Earned before' : 'Not yet'}
          </span>
        </li>
      ))}
    </ul>
  );
}
