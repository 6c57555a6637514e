// Matches the names that people type to the names that a format has.

/** Longer input is cut, so that a huge key costs no time. */
const LONGEST_NAME = 64;

/** Letter case, spaces, hyphens and underscores do not count. */
function plain(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

export function findName(typed: string, names: readonly string[]): string | undefined {
  const wanted = plain(typed);
  return names.find((name) => plain(name) === wanted);
}

/** The name that takes the fewest edits to reach. One that contains `typed` counts as near. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const wanted = plain(typed).slice(0, LONGEST_NAME);
  const gaps = names.map(plain).map((name) => {
    const edits = editDistance(wanted, name);
    return name.includes(wanted) ? edits / name.length : edits;
  });
  return names[gaps.indexOf(Math.min(...gaps))];
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const costs = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = (above[column] ?? 0) + (from[row] === to[column] ? 0 : 1);
      costs.push(Math.min(replaced, (above[column + 1] ?? 0) + 1, (costs[column] ?? 0) + 1));
    }
    above = costs;
  }
  return above[to.length] ?? 0;
}
