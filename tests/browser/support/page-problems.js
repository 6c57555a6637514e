const LOOPBACK_HOSTS = ['127.0.0.1', 'localhost', '[::1]'];
const NETWORK_PROTOCOLS = ['http:', 'https:', 'ws:', 'wss:'];

// Chrome reports GL errors as console warnings.
const GL_MESSAGE = /WebGL|\bGL[_ ]/;
// The driver's hints are not errors: a screenshot alone causes "GPU stall due to ReadPixels".
const GL_PERFORMANCE_HINT = /GL Driver Message \(OpenGL, Performance/;

export function leavesLoopback(url) {
  const { protocol, hostname } = new URL(url);
  return NETWORK_PROTOCOLS.includes(protocol) && !LOOPBACK_HOSTS.includes(hostname);
}

/** The problem that a console message shows, if any. */
export function describeConsoleProblem(type, text) {
  if (type === 'error' || type === 'assert') return `console error: ${text}`;
  const isGlError = type === 'warn' && GL_MESSAGE.test(text) && !GL_PERFORMANCE_HINT.test(text);
  return isGlError ? `GL error: ${text}` : undefined;
}

function describeFailedRequest(request) {
  const cause = request.failure()?.errorText;
  // A page that is left aborts what it was still loading.
  return cause !== 'net::ERR_ABORTED' && `failed request: ${request.url()} ${cause}`;
}

export function findUnexpectedProblems(problems, expectedPatterns) {
  return problems.filter((problem) => !expectedPatterns.some((pattern) => problem.match(pattern)));
}

/** Collects everything that goes wrong on a page, one string a problem. */
export function watchForProblems(page) {
  const problems = [];
  const describers = {
    console: (message) => describeConsoleProblem(message.type(), message.text()),
    pageerror: (error) => `page error: ${error?.stack ?? error}`,
    error: (error) => `page crashed: ${error.message}`,
    request: (request) => leavesLoopback(request.url()) && `outside request: ${request.url()}`,
    requestfailed: describeFailedRequest,
    response: (response) =>
      response.status() >= 400 && `failed request: ${response.url()} ${response.status()}`,
  };

  let isWatching = true;
  for (const [event, describe] of Object.entries(describers)) {
    page.on(event, (subject) => {
      const problem = describe(subject);
      if (problem && isWatching) problems.push(problem);
    });
  }

  function stopWatching() {
    isWatching = false;
  }
  return { problems, stopWatching };
}
