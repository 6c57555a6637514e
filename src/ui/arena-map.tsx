import type { ComponentChildren } from 'preact';
import { memo } from 'preact/compat';
import type { Arena, Placement, Tile } from '../arena/arena';
import { tileAt } from '../arena/grid';
import { BOARD } from '../arena/shapes/sizes';
import { TILES } from '../arena/tiles';
import { cssColor } from './css-color';

const MARKS: Partial<Record<Placement['kind'], { radius: number; fill: string }>> = {
  sphere: { radius: 2.6, fill: 'var(--cyan)' },
  botSpawn: { radius: 0.9, fill: 'var(--danger)' },
  tree: { radius: 1.7, fill: '#1f6b45' },
  lamp: { radius: 0.6, fill: 'var(--amber)' },
  hangingLamp: { radius: 0.6, fill: 'var(--amber)' },
};

/** For each tile an SVG path, of one rectangle for each run of cells in a row. */
function outlinesOf(arena: Arena): [Tile, string][] {
  const outlines = new Map<Tile, string>();
  for (let row = 0; row < arena.rows; row++) {
    for (let start = 0, end = 1; start < arena.columns; start = end++) {
      const tile = tileAt(arena, start, row);
      while (end < arena.columns && tileAt(arena, end, row) === tile) end++;
      const corner = `${start - arena.columns / 2} ${row - arena.rows / 2}`;
      const run = `M${corner}h${end - start}v1h${start - end}z`;
      if (tile !== 'void') outlines.set(tile, (outlines.get(tile) ?? '') + run);
    }
  }
  return [...outlines];
}

function darkSquares({ x, z }: { x: number; z: number }): string {
  const { squares, squareSide: side } = BOARD;
  return Array.from({ length: squares * squares }, (_, index) => {
    const file = (index % squares) - squares / 2;
    const rank = Math.floor(index / squares) - squares / 2;
    const corner = `${x + file * side} ${z + rank * side}`;
    return (file + rank) % 2 ? `M${corner}h${side}v${side}h${-side}z` : '';
  }).join('');
}

/** The arena from above, with north up. Its children are drawn on it, in metres. */
export const ArenaMap = memo(
  ({ arena, children }: { arena: Arena; children?: ComponentChildren }) => {
    const { columns, rows, placements } = arena;
    return (
      <svg
        class="arena-map"
        viewBox={`${-columns / 2} ${-rows / 2} ${columns} ${rows}`}
        aria-hidden
      >
        {outlinesOf(arena).map(([tile, outline]) => (
          <path
            key={tile}
            d={outline}
            fill={cssColor(TILES[tile].color)}
            shape-rendering="crispEdges"
          />
        ))}
        {placements.map(({ kind, position }, index) => {
          if (kind === 'board')
            return <path key={index} d={darkSquares(position)} fill="#232848" />;
          const mark = MARKS[kind];
          if (!mark) return null;
          return (
            <circle key={index} cx={position.x} cy={position.z} r={mark.radius} fill={mark.fill} />
          );
        })}
        {children}
      </svg>
    );
  },
);
