import { BOT_ICONS } from '../game/view/bot-icons';
import type { CoinLook } from '../game/view/coin-look';
import { COIN_LOOKS } from '../game/view/coin-looks';
import { mapValues } from '../math/records';

/** Each is the right half of a coin's outline, and the left. */
const OUTLINES = {
  diamond: ['M16 1.5L30.5 16 16 30.5', 'L1.5 16z'],
  hexagon: ['M16 2l12.2 7v14L16 30', 'L3.8 23V9z'],
  disc: ['M16 3a13 13 0 010 26', 'a13 13 0 010-26z'],
};

const EMBLEMS = {
  lightning: 'M18 7.5L10.5 17.5H15L14 24.5 21.5 14.5H17z',
  star: 'M16 7l2.4 6.6L25 16l-6.6 2.4L16 25l-2.4-6.6L7 16l6.6-2.4z',
  chevrons: 'M16 9l7.5 7.5v5L16 14l-7.5 7.5v-5z',
};

function coinIcon({ outline, emblem, colors: [left, right] }: CoinLook) {
  const halves = OUTLINES[outline];
  return (
    <g style={{ color: `var(--${left})` }}>
      <path class="icon-plate" d={halves.join('')} />
      {right && <path fill="none" stroke={`var(--${right})`} stroke-width="2.2" d={halves[0]} />}
      <path fill="#fff" d={EMBLEMS[emblem]} />
    </g>
  );
}

const ICONS = {
  ...mapValues(COIN_LOOKS, coinIcon),
  ...mapValues(BOT_ICONS, (path) => <path fill-rule="evenodd" d={path} />),
  bolt: <path d="M30 2L21 17l-6-6zM13 13l2 2L2 24zM17 17l2 2L8 30zM15.5 15.5l1 1L2 30z" />,
  orb: (
    <>
      <path fill="var(--red)" d="M16 3a13 13 0 000 26 6.5 6.5 0 010-13 6.5 6.5 0 000-13z" />
      <path fill="var(--green)" d="M18 3.2a13 13 0 010 25.6 5.5 5.5 0 01-1-11 8 8 0 001-14.6z" />
    </>
  ),
  dash: <path d="M17 5h6l8 11-8 11h-6l8-11zM8 5h4.5l8 11-8 11H8l8-11zM1 8h2.5l6 8-6 8H1l6-8z" />,
  volley: (
    <path d="M16 1l4.5 9L16 22l-4.5-12zM5.5 10l4 7.5L7 29 2 18.5zM26.5 10l3.5 8.5L25 29l-2.5-11.5z" />
  ),
  guard: <path d="M16 2l12 4v11l-4 8-8 5-8-5-4-8V6z" />,
  coin: (
    <path
      fill-rule="evenodd"
      d="M16 2a14 14 0 110 28 14 14 0 010-28zm0 3a11 11 0 100 22 11 11 0 000-22zm0 4a7 7 0 110 14 7 7 0 010-14z"
    />
  ),
  pawn: <path d="M13.5 2h5L22 5.5V9l-2.5 3H22v3h-3l2 9 4 3v3H7v-3l4-3 2-9h-3v-3h2.5L10 9V5.5z" />,
  knight: <path d="M14 1l3 3 6 3 3 8-1 10 2 2v3H7v-3l3-3 6-9-4 1-4 3-4-4 7-9z" />,
  bishop: (
    <path d="M16 1l3 4-4 7 2 1 4-6 2 6-3 5h2v2h-3l1 4 5 3v3H7v-3l5-3 1-4h-3v-2h2l-3-5 2-6z" />
  ),
  rook: <path d="M7 3h4v4h3V3h4v4h3V3h4v8l-3 2 1 11 3 3v3H6v-3l3-3 1-11-3-2z" />,
  queen: <path d="M16 1l3 11 4-9v10l7-6-7 17 3 3v3H6v-3l3-3L2 7l7 6V3l4 9z" />,
  king: <path d="M14.5 1h3v3h3v3h-3v3H24l2 3-5 11 5 3v3H6v-3l5-3-5-11 2-3h6.5V7h-3V4h3z" />,
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 32 32" aria-hidden="true">
      {ICONS[name]}
    </svg>
  );
}
