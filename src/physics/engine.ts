import RAPIER from '@dimforge/rapier3d-compat';

let loading: Promise<void> | undefined;

/** Compiles Rapier's WASM, once. It must have finished before a world is made. */
export function loadPhysics(): Promise<void> {
  loading ??= RAPIER.init();
  return loading;
}
