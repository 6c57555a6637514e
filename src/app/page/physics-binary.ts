// Downloads Rapier's WebAssembly. scripts/webpack/rapier-loader.js makes Rapier take it from here.

/** Set by the build. Content-Length would not do: a host may compress the file. */
declare const PHYSICS_BINARY_BYTES: number;

type OnProgress = (fraction: number) => void;

let downloading: Promise<ArrayBuffer> | undefined;

async function locate(): Promise<URL> {
  // A page without an origin, as in a strict sandbox, may run the host's scripts but fetch nothing.
  if (self.origin !== 'null') return new URL('rapier.wasm', import.meta.url);
  return (await import(/* webpackChunkName: "embedded" */ './physics-embedded')).PHYSICS_DATA_URL;
}

async function download(onProgress?: OnProgress): Promise<ArrayBuffer> {
  // The scripts have work to do before this is needed.
  const response = await fetch(await locate(), { priority: 'low' });
  if (!response.ok) throw new Error(`The host answered ${response.status} for the physics engine.`);

  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, output) {
      received += piece.length;
      onProgress?.(Math.min(1, received / PHYSICS_BINARY_BYTES));
      output.enqueue(piece);
    },
  });
  const binary = await new Response(response.body?.pipeThrough(counter)).arrayBuffer();
  if (received !== PHYSICS_BINARY_BYTES) {
    throw new Error(`The physics engine has ${PHYSICS_BINARY_BYTES} bytes, but ${received} came.`);
  }
  return binary;
}

/** The first call starts the download, and is the one that hears of its progress. */
export function physicsBinary(onProgress?: OnProgress): Promise<ArrayBuffer> {
  downloading ??= download(onProgress);
  return downloading;
}
