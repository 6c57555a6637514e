import { initRapier } from './shortcuts';

let loading: Promise<void> | undefined;

/** Compiles Rapier's WASM, once. It must have finished before a world is made. */
export function loadPhysics(): Promise<void> {
  loading ??= initRapier();
  return loading;
}
