import type { Arena } from '../../arena/arena';
import { hashArena } from '../../arena/catalog';

/** A name alone cannot tell arenas apart: a draft keeps that of the arena it was started from. */
function identityOf(arena: Arena): string {
  return `${hashArena(arena)} ${arena.name}`;
}

/** The one after `shown`, which may be a copy that another player sent. */
export function nextArena(offered: readonly Arena[], shown?: Arena): Arena | undefined {
  const distinct = new Map(offered.map((arena) => [identityOf(arena), arena]));
  const place = shown ? [...distinct.keys()].indexOf(identityOf(shown)) : -1;
  return [...distinct.values()][(place + 1) % distinct.size];
}
