// The one table of what collides with what.

export const GROUPS = [
  'ground',
  'post',
  'wall',
  'figure',
  'sphere',
  'player',
  'bot',
  'prop',
  'shard',
  'orb',
  'held',
] as const;

export type Group = (typeof GROUPS)[number];

/** A set of groups, one bit each. */
export type GroupMask = number;

/** For each group, those that it collides with. Always symmetric. */
export type GroupMatrix = Record<Group, GroupMask>;

/** Every other pair collides. */
const PASS_THROUGH: readonly (readonly [Group, Group])[] = [
  ['player', 'orb'],
  ['player', 'held'],
  ['orb', 'held'],
  ['orb', 'orb'],
  ['held', 'held'],
];

/** Every collider accepts this bit, so no edit of the matrix hides one from queries. */
const QUERY_BIT = 1 << 15;

/** The bodies of this group meet each other by their cores, and all else by their true shapes. */
const CORED = maskOf('shard');
const CORE_BIT = 1 << 14;

export function maskOf(...groups: readonly Group[]): GroupMask {
  return groups.reduce((mask, group) => mask | (1 << GROUPS.indexOf(group)), 0);
}

export function setPair(matrix: GroupMatrix, a: Group, b: Group, collides: boolean): void {
  matrix[a] = collides ? matrix[a] | maskOf(b) : matrix[a] & ~maskOf(b);
  matrix[b] = collides ? matrix[b] | maskOf(a) : matrix[b] & ~maskOf(a);
}

export function defaultMatrix(): GroupMatrix {
  const everything = maskOf(...GROUPS);
  const matrix = Object.fromEntries(GROUPS.map((group) => [group, everything])) as GroupMatrix;
  for (const [a, b] of PASS_THROUGH) setPair(matrix, a, b, false);
  return matrix;
}

/** Rapier packs membership into the high 16 bits and the filter into the low 16. */
export function colliderBits(matrix: GroupMatrix, group: Group): number {
  const own = maskOf(group);
  const met = own === CORED ? matrix[group] & ~own : matrix[group];
  return ((own << 16) | met | QUERY_BIT) >>> 0;
}

/** No query sees a core. */
export function coreBits(matrix: GroupMatrix, group: Group): number {
  const meetsCores = (maskOf(group) & matrix[group]) === CORED;
  return (CORE_BIT << 16) | (meetsCores ? CORE_BIT : 0);
}

export function queryBits(mask: GroupMask): number {
  return ((QUERY_BIT << 16) | mask) >>> 0;
}
