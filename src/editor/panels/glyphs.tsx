// Line drawings for the editor's buttons, each 24 units square.

import { PROPS } from '../../arena/props';
import { mapValues } from '../../math/records';

const FOOT = 'M6 21h12l-2-3H8z';

const GLYPHS: Record<string, string> = {
  select: 'M6 3v16l4.5-4 3 6 2.5-1.3-3-5.7h6z',
  paint: 'M21 3L10 12l2.5 2.5zM9 14c-4 0-2 5-6 6 5 2 9 0 8.5-3.5',
  rectangle: 'M4 6h16v12H4zM2 4h4v4H2zM18 16h4v4h-4z',
  fill: 'M8 2l10 10-7 7-8-8 6.5-6.5M4 12h14M20 15l-1.5 4 1.5 1.5 1.5-1.5z',
  pick: 'M13 6l5 5M15 8l4-5 2 2-5 4M14 8L5 17l-1 3 3-1 9-9',
  erase: 'M14 4l7 7-9 9H7l-4-5zM8 10l7 7M12 20h9',
  target: 'M12 2l8 10-8 10-8-10zM12 8l3 4-3 4-3-4z',
  turn: 'M19 9a7.5 7.5 0 1 0 .5 5M20 3v6h-6',
  flip: 'M12 2v20M9 6v12H2zM15 6v12h7z',
  undo: 'M8 4L3 9l5 5M3 9h12a5 5 0 010 11h-4',
  redo: 'M16 4l5 5-5 5M21 9H9a5 5 0 000 11h4',
  pawn: `${FOOT}M9.5 18l1-7h3l1 7M12 5a3 3 0 100 6 3 3 0 000-6`,
  knight: `${FOOT}M8 18l4-8-5 2-2-3 6-5V2c7 2 7 9 5 16`,
  bishop: `${FOOT}M9.5 18l1-6C6 10 9 5 12 2c3 3 6 8 1.5 10l1 6M12 8l2-3`,
  rook: `${FOOT}M8.5 18L9 10 7 8V3h2.5v2.5h5V3H17v5l-2 2 .5 8`,
  queen: `${FOOT}M8 18L4 6l5 5 3-8 3 8 5-5-4 12`,
  king: `${FOOT}M9 18L6 9h12l-3 9M12 9V2M9.5 4.5h5`,
  ...mapValues(PROPS, ({ glyph }) => glyph),
  wreckingBall: 'M3 21V3h18v18M12 3l1 8M13 11a4 4 0 100 8 4 4 0 000-8',
  gate: 'M3 3v18M21 3v18M6 7h12v11H6zM12 4v17',
  ram: 'M2 19h20M3 9h11v7H3zM17 9l4 3.5-4 3.5',
  bumper: 'M4 5h16v5H4zM12 10l-4 2.5 8 2.5-8 3 4 2M6 21h12',
  hangingLamp: 'M5 22V3h11v5M13 8h6v7h-6z',
  updraft: 'M6 9l6-6 6 6M6 15l6-6 6 6M6 21l6-6 6 6',
  pool: 'M3 7q3-3 6 0t6 0 6 0M3 13q3-3 6 0t6 0 6 0M3 19q3-3 6 0t6 0 6 0',
  well: 'M12 12a2 2 0 114 0 4 4 0 01-8 0 6 6 0 0112 0 8 8 0 01-16 0',
  lamp: 'M12 11v10M8 21h8M9 11L8 5l4-3 4 3-1 6z',
  tree: 'M12 22V10M12 15H6l-3-5 4-6 6-2 7 4 1 6-4 3z',
  flag: 'M5 22V2M5 4h15l-4 4 4 5H5',
  spawn: 'M7 3l2 4h6l2-4M9 7v4h6V7M4 17l2-6h12l2 6M9 11v10M15 11v10M9 16h6',
  botSpawn: 'M12 4a7 7 0 100 14 7 7 0 000-14M9 10l3 2 3-2M7 16l-3 5M17 16l3 5',
  board: 'M3 3h18v18H3zM9 3v18M15 3v18M3 9h18M3 15h18',
  sphere: 'M12 3a9 9 0 100 18 9 9 0 000-18c-5 5-5 13 0 18 5-5 5-13 0-18M3 12h18',
};

export function Glyph({ name }: { name: string }) {
  return (
    <svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
      <path d={GLYPHS[name] ?? GLYPHS.well} />
    </svg>
  );
}
