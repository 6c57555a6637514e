// Posts neither break nor can be jumped, so a closed ring of them would hold a golem for good.

import { memoize } from '../../math/memoize';
import { type ReadonlyVec3, flatDistance } from '../../math/vec3';
import type { Arena } from '../arena';
import { GOLEM, POSTS } from '../shapes/sizes';
import { toyPosts, toysOf } from '../toys';

type Post = ReturnType<typeof toyPosts>[number];

/** A golem needs this much more than its own width to pass between two posts. */
const PLAY = 0.05;

/** With the posts of toys. */
function postsOf(arena: Arena): Post[] {
  const own = arena.placements.flatMap(({ kind, position }) =>
    kind === 'lamp' || kind === 'tree' || kind === 'flag' ? { position, ...POSTS[kind] } : [],
  );
  return [...own, ...toysOf(arena).flatMap(toyPosts)];
}

/** For each post near the floor, those that are too close to it for a golem to pass between. */
const neighboursIn = memoize((arena: Arena): Map<Post, Post[]> => {
  const posts = postsOf(arena).filter(({ position }) => position.y < 2 * GOLEM.halfHeight);
  const isNarrow = (a: Post, b: Post) =>
    a !== b && flatDistance(a.position, b.position) - a.radius - b.radius < 2 * GOLEM.radius + PLAY;
  return new Map(posts.map((post) => [post, posts.filter((next) => isNarrow(post, next))]));
});

/**
 * The top of the highest post in a fence of posts that parts two points, or null if none does. A
 * ring parts them if it crosses the line between them an odd number of times.
 */
export function heightOfPostsBetween(
  arena: Arena,
  from: ReadonlyVec3,
  to: ReadonlyVec3,
): number | null {
  const neighbours = neighboursIn(arena);
  const isOdd = new Map<Post, boolean>();
  for (const first of neighbours.keys()) {
    if (isOdd.has(first)) continue;
    isOdd.set(first, false);
    const joined = [first];
    let isParting = false;
    for (const post of joined) {
      for (const next of neighbours.get(post) ?? []) {
        const parity = isOdd.get(post) !== crosses(post.position, next.position, from, to);
        if (isOdd.has(next)) isParting ||= isOdd.get(next) !== parity;
        else {
          isOdd.set(next, parity);
          joined.push(next);
        }
      }
    }
    if (isParting) return Math.max(...joined.map(({ position, height }) => position.y + height));
  }
  return null;
}

/** Whether the line from `a` to `b` crosses that from `c` to `d`, seen from above. */
function crosses(a: ReadonlyVec3, b: ReadonlyVec3, c: ReadonlyVec3, d: ReadonlyVec3): boolean {
  return isLeftOf(a, b, c) !== isLeftOf(a, b, d) && isLeftOf(c, d, a) !== isLeftOf(c, d, b);
}

function isLeftOf(from: ReadonlyVec3, to: ReadonlyVec3, point: ReadonlyVec3): boolean {
  return (to.x - from.x) * (point.z - from.z) < (to.z - from.z) * (point.x - from.x);
}
