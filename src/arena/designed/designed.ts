import { COURT } from '../court';
import { GARDEN } from './garden';
import { ISLES } from './isles';
import { RINK } from './rink';

/** By their codes, as in `?arena=court`. */
export const DESIGNED_ARENAS = { court: COURT, rink: RINK, garden: GARDEN, isles: ISLES };

export type DesignedCode = keyof typeof DESIGNED_ARENAS;

export const DESIGNED_CODES = Object.keys(DESIGNED_ARENAS) as DesignedCode[];
