import { memoize } from '../../math/memoize';
import type { Arena, Tile } from '../arena';
import {
  type Cause,
  type Charge,
  chargeFieldsAndMotion,
  chargeOverlaps,
  chargeTileOverlaps,
} from './charges';
import { solidsOf } from './solids';

export interface Cost {
  /** How many times as long as in the Court a tick may take. */
  times: number;
  /** What most of it comes from, and the index of the placement that adds most to that. */
  worst: { cause: Cause; placement: number } | { cause: 'tiles' };
}

const COURT_POINTS = 300;
/** A ramp costs little in a tick, but is slow to build. */
const TILE_POINTS: Partial<Record<Tile, number>> = { wall: 0.7, ramp: 0.3 };

/** From the arena's data alone, so it is quick and the same on every machine. */
export const estimateCost = memoize(addUp);

function addUp(arena: Arena): Cost {
  const accounts = new Map<Cause, { total: number; most: number; placement: number }>();
  const charge: Charge = (cause, placement, points) => {
    const account = accounts.get(cause) ?? { total: 0, most: 0, placement };
    accounts.set(cause, account);
    account.total += points;
    if (points > account.most) Object.assign(account, { most: points, placement });
  };

  const solids = solidsOf(arena.placements);
  const bodies = solids.filter(({ layer }) => layer !== 'fixed');
  for (const { placement, price } of solids) charge('number', placement, price.own);
  for (const body of bodies) chargeTileOverlaps(arena, body, charge);
  chargeOverlaps(solids, charge);
  chargeFieldsAndMotion(arena, bodies, charge);

  let highest = arena.tiles.reduce((sum, tile) => sum + (TILE_POINTS[tile] ?? 0), 0);
  let points = COURT_POINTS + highest;
  let worst: Cost['worst'] = { cause: 'tiles' };
  for (const [cause, { total, placement }] of accounts) {
    points += total;
    if (total > highest) [highest, worst] = [total, { cause, placement }];
  }
  return { times: Math.ceil(points / COURT_POINTS), worst };
}
