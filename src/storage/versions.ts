/**
 * Every key in `localStorage`, and the version in which it is written. A name is a plural, because
 * notices use it too. docs/formats.md tells how to add or change one.
 */
export const STORED_VERSIONS = {
  'arena-choices': 1,
  assists: 2,
  'b-tunings': 1,
  controls: 2,
  'difficulty-choices': 1,
  drafts: 1,
  lessons: 2,
  'mode-choices': 1,
  'player-names': 1,
  records: 2,
  runs: 3,
  servers: 1,
  settings: 1,
  'sound-settings': 1,
  statistics: 1,
  'touch-controls': 2,
  tunings: 1,
};

export type StoredName = keyof typeof STORED_VERSIONS;
