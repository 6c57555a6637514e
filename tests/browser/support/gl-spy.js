/**
 * Runs in the page before the game does, and keeps a record of its WebGL calls in `window.glSpy`.
 * Extensions named in `hiddenExtensions` seem not to exist.
 */
export function installGlSpy({ hiddenExtensions = [], carriesOut = 'all' }) {
  const KINDS = ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'Program', 'VertexArray'];
  const alive = KINDS.map((kind) => [kind, new Set()]);
  const spy = {
    draws: 0,
    /** Every program that was linked. */
    programs: [],
    errors: [],
    /**
     * Which draws reach the slow software renderer: `all`, those of `feedback` passes, or `none`.
     * All are counted either way.
     */
    carriesOut,
    /** How many of each kind were made and not deleted. */
    countObjects: () => Object.fromEntries(alive.map(([kind, { size }]) => [kind, size])),
    context: () => document.getElementById('view').getContext('webgl2'),
  };
  window.glSpy = spy;

  function wrap(name, wrapper) {
    const { prototype } = WebGL2RenderingContext;
    const original = prototype[name];
    prototype[name] = function (...args) {
      return wrapper(() => original.apply(this, args), args, this);
    };
  }

  for (const [kind, objects] of alive) {
    wrap(`create${kind}`, (call) => {
      const object = call();
      objects.add(object);
      return object;
    });
    wrap(`delete${kind}`, (call, [object]) => {
      objects.delete(object);
      call();
    });
  }

  const feedbackPrograms = new WeakSet();
  let programInUse;
  wrap('linkProgram', (call, [program], gl) => {
    spy.programs.push(program);
    const sources = gl.getAttachedShaders(program).map((shader) => gl.getShaderSource(shader));
    if (/sampler2D previous;|stampFirst/.test(sources.join())) feedbackPrograms.add(program);
    call();
  });
  wrap('useProgram', (call, [program]) => {
    programInUse = program;
    call();
  });

  const draws = ['Arrays', 'Elements', 'ArraysInstanced', 'ElementsInstanced', 'RangeElements'];
  for (const name of draws) {
    wrap(`draw${name}`, (call) => {
      spy.draws++;
      const isFeedback = feedbackPrograms.has(programInUse);
      if (spy.carriesOut === 'all' || (spy.carriesOut === 'feedback' && isFeedback)) call();
    });
  }
  for (const name of ['clear', 'clearBufferuiv', 'blitFramebuffer', 'generateMipmap']) {
    wrap(name, (call) => spy.carriesOut !== 'none' && call());
  }

  // Asking for an error clears it, so one that Babylon asks for would otherwise go unseen.
  wrap('getError', (call) => {
    const error = call();
    if (error !== 0) spy.errors.push(error);
    return error;
  });
  wrap('getExtension', (call, [name]) => (hiddenExtensions.includes(name) ? null : call()));
  wrap('getSupportedExtensions', (call) =>
    call()?.filter((name) => !hiddenExtensions.includes(name)),
  );
}
