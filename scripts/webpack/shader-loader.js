// Keeps shaders' comments out of the download. The lines stay, so that an error can name its own.

export default function withoutComments(source) {
  return source.replace(/[ \t]*\/\/.*$/gm, '');
}
