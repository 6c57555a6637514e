// Phones hide their scroll bars, so a list that goes on past its edge gets an arrow there.

import './scroll-signs.css';

const LISTS =
  '.menu, .draft, #settings-panel, #feats-panel, .chart.best-runs, .editor-panel, .editor-tabs, .editor-row';
/** A list's own padding is not worth scrolling to. */
const LEAST_PIXELS = 14;

function wayOn(list: HTMLElement): 'down' | 'right' | undefined {
  const below = list.scrollHeight - list.clientHeight - list.scrollTop;
  const beside = list.scrollWidth - list.clientWidth - list.scrollLeft;
  if (below > LEAST_PIXELS && getComputedStyle(list).overflowY === 'auto') return 'down';
  if (beside > LEAST_PIXELS && getComputedStyle(list).overflowX === 'auto') return 'right';
  return undefined;
}

/** It measures only lists, so a run's frames force no layout. */
export function showScrollSigns(root: HTMLElement): void {
  for (const list of root.querySelectorAll<HTMLElement>(LISTS)) {
    const way = wayOn(list);
    if (!way) {
      list.removeAttribute('data-more');
      continue;
    }
    const { left, top, width, height } = list.getBoundingClientRect();
    const [across, down] = way === 'down' ? [0.5, 1] : [1, 0.5];
    list.setAttribute('data-more', way);
    list.style.setProperty('--sign-x', `${left + width * across}px`);
    list.style.setProperty('--sign-y', `${top + height * down}px`);
  }
}
