// A small picture of something to wear, drawn from the same data as the model.

import { type Branch, type Garment, WARDROBE } from '../../game/view/outfits';
import { cssColor } from '../css-color';

/** Seen from behind, one stroke from each point to the next. */
function strokesOf(branch: Branch, side: number) {
  return branch.slice(1).map(([x, y, , radius], at) => {
    const [fromX = x, fromY = y, , fromRadius = radius] = branch[at] ?? [];
    const line = `M${16 + side * fromX * 20} ${29 - fromY * 26}L${16 + side * x * 20} ${29 - y * 26}`;
    return <path key={line} d={line} stroke-width={(radius + fromRadius) * 20 + 0.3} />;
  });
}

function shapesOf([slot, id]: Garment) {
  if (slot === 'stone') {
    const [plate, limb, cap] = WARDROBE.stone[id].colors.map(cssColor);
    return (
      <>
        <path d="M9 3h14l7 10-4 16H7L2 14z" fill={limb} stroke="#f6efdf70" />
        <path d="M9 3h14l7 10-9 9-15-2-4-6z" fill={plate} />
        <path d="M9 3h14l-3 6h-8z" fill={cap} />
      </>
    );
  }
  if (slot === 'glow') {
    const color = cssColor(WARDROBE.glow[id].color);
    return (
      <>
        <path
          d="M16 3l8 12-8 14-8-14z"
          fill={color}
          style={{ filter: `drop-shadow(0 0 3px ${color})` }}
        />
        <path d="M16 3l2 12-2 14-8-14z" fill="#ffffff60" />
      </>
    );
  }
  return (
    <g stroke="currentColor" stroke-linecap="round">
      {WARDROBE.horns[id].branches.flatMap((branch) =>
        [-1, 1].flatMap((side) => strokesOf(branch, side)),
      )}
      <path d="M13 21h6l2 4-2 6h-6l-2-6z" fill="#8088b0" stroke="none" />
    </g>
  );
}

export function Swatch({ garment }: { garment: Garment }) {
  return (
    <svg class="swatch" viewBox="0 0 32 32" aria-hidden="true">
      {shapesOf(garment)}
    </svg>
  );
}
