// Rapier's package holds its WebAssembly twice: as a file, and as base64 inside the script, which
// gzips far worse. This loader swaps the base64 for the download of the file.

const EMBEDDED_BINARY = /[\w$]+\.toByteArray\("AGFzbQ[^"]+"\)\.buffer/;

export default function rapierLoader(source) {
  if (!EMBEDDED_BINARY.test(source)) {
    throw new Error('Rapier no longer embeds its WebAssembly as rapier-loader.js expects.');
  }
  const downloader = this.utils.contextify(this.context, this.getOptions().downloader);
  // Rapier's `init` awaits what it is given, so a promise of the bytes will do.
  const script = source.replace(EMBEDDED_BINARY, 'physicsBinary()');
  return `import { physicsBinary } from ${JSON.stringify(downloader)};\n${script}`;
}
