/** The reader and writer of arena files, which are downloaded when first needed. */
export function loadArenaFormat() {
  return import(/* webpackChunkName: "arena-file" */ './arena-file');
}
