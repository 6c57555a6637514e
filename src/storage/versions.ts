/**
 * Every key in `localStorage`, and the version in which it is written. A name is a plural, because
 * notices use it too. docs/formats.md tells how to add or change one.
 */
export const STORED_VERSIONS = {
  'arena-choices': 1,
  assists: 2,
  'b-tunings': 1,
  controls: 2,
  'daily-runs': 1,
  'difficulty-choices': 1,
  drafts: 1,
  feats: 1,
  lessons: 2,
  'look-choices': 1,
  'mode-choices': 1,
  'player-names': 1,
  'puzzle-marks': 1,
  'rank-choices': 1,
  records: 3,
  runs: 4,
  servers: 1,
  settings: 1,
  'sound-settings': 1,
  statistics: 1,
  'touch-controls': 2,
  tunings: 1,
};

export type StoredName = keyof typeof STORED_VERSIONS;
