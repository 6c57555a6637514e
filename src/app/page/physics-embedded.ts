export const PHYSICS_DATA_URL = new URL('rapier.wasm?embedded', import.meta.url);
