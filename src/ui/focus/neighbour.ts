export type Direction = 'up' | 'down' | 'left' | 'right';

export type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

const middleX = ({ left, right }: Box) => (left + right) / 2;
const middleY = ({ top, bottom }: Box) => (top + bottom) / 2;

function sharesRow(a: Box, b: Box): boolean {
  const spans = (box: Box, y: number) => y > box.top && y < box.bottom;
  return spans(a, middleY(b)) || spans(b, middleY(a));
}

/** Sideways it stays in the row. Up and down it takes the next row, and there the nearest. */
export function neighbourOf<T extends { box: Box }>(
  from: Box,
  direction: Direction,
  others: readonly T[],
): T | undefined {
  const sign = direction === 'down' || direction === 'right' ? 1 : -1;
  const across = ({ box }: T) => middleX(box) - middleX(from);
  const nearest = (items: T[]) =>
    items.sort((a, b) => Math.abs(across(a)) - Math.abs(across(b)))[0];

  if (direction === 'left' || direction === 'right') {
    return nearest(others.filter((item) => sharesRow(from, item.box) && across(item) * sign > 0));
  }
  const along = ({ box }: T) => (middleY(box) - middleY(from)) * sign;
  const ahead = others.filter((item) => along(item) > 0 && !sharesRow(from, item.box));
  const [first] = ahead.sort((a, b) => along(a) - along(b));
  return first && nearest(ahead.filter(({ box }) => sharesRow(first.box, box)));
}
