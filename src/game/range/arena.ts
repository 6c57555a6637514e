import type { Arena } from '../../arena/arena';
import { gridFromText } from '../../arena/grid';
import { NORTH } from '../../arena/placing';
import { vec3 } from '../../math/vec3';

const ROWS = 80;
const PLAIN_ROW = '-'.repeat(20);
const RAMP_ROW = '-^^^' + '-'.repeat(16);
const RAMP_ROWS = [65, 66, 67];

/** Everything starts at this z, and goes north. */
export const START_Z = 32;
/** The middle of the ramp's lane, and its upper edge. */
export const CREST = vec3(-7.5, 1.2, 25);

export const RANGE: Arena = {
  name: 'The Range',
  ...gridFromText(
    Array.from({ length: ROWS }, (_, row) => (RAMP_ROWS.includes(row) ? RAMP_ROW : PLAIN_ROW)),
  ),
  placements: [{ kind: 'spawn', position: vec3(0, 0, START_Z), yaw: NORTH }],
};
