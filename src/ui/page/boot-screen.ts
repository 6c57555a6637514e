// The loading and failure screens. Their markup is in public/index.html, and they use no library,
// because they must work when nothing else has loaded.

import { copyReport } from './copy-report';
import { elementById } from './elements';
import { type Fact, formatFacts, machineFacts } from './machine-facts';

const UPDATE_BROWSER = 'Use a current Chrome, Edge, Firefox or Safari.';

const FAILURES = {
  webgl: {
    title: 'This browser has no WebGL2',
    cause: 'Shard Gambit draws with WebGL2, which is missing or switched off here.',
    advice: [
      'Turn on hardware acceleration in the browser’s settings, then restart it.',
      'Update your graphics driver.',
      UPDATE_BROWSER,
    ],
  },
  physics: {
    title: 'The physics engine did not start',
    cause: 'It runs on WebAssembly, which was blocked or did not load.',
    advice: [
      'Check your connection, then reload.',
      'Allow WebAssembly for this site: lockdown and strict security modes turn it off.',
      UPDATE_BROWSER,
    ],
  },
  download: {
    title: 'A download failed',
    cause: 'Part of the game did not arrive.',
    advice: ['Check your connection, then reload.', 'Let this site through any content blocker.'],
  },
  graphics: {
    title: 'The graphics did not start',
    cause: 'WebGL2 is there, but it could not set up the scene.',
    advice: ['Add ?quality=low to the address.', 'Update your graphics driver.', UPDATE_BROWSER],
  },
  crash: {
    title: 'The game has crashed',
    cause: 'This is a fault in Shard Gambit, not in anything you did.',
    advice: ['Reload to play again.', 'If it happens again, copy the report below and send it in.'],
  },
};

export type FailureKind = keyof typeof FAILURES;

/** Looked up once, since that makes the browser work out the page's styles. */
let reloadDelays: Animation[] | undefined;

export function showProgress(fraction: number, status: string): void {
  const bar = elementById('progress');
  bar.style.setProperty('--done', String(fraction));
  bar.setAttribute('aria-valuenow', String(Math.round(fraction * 100)));
  elementById('status').textContent = status;
  // The offer to reload comes only after a time with no progress.
  reloadDelays ??= elementById('stalled').getAnimations();
  for (const delay of reloadDelays) delay.currentTime = 0;
}

export function hideBootScreen({ fade }: { fade: boolean }): void {
  const screen = elementById('boot');
  if (!fade) screen.style.transition = 'none';
  screen.classList.add('done');
}

function listItem(text: string): HTMLElement {
  return Object.assign(document.createElement('li'), { textContent: text });
}

const STACK_LINES = 4;

/** Browsers differ on whether the stack repeats the message. The site's address is left out. */
function errorFacts(error: unknown): Fact[] {
  if (error === undefined) return [];
  const stack = (error instanceof Error && error.stack) || '';
  const places = stack.match(/[^\s/(]+:\d+:\d+/g)?.slice(0, STACK_LINES);
  const message: Fact = ['Error', String(error)];
  return places ? [message, ['At', places.join(', ')]] : [message];
}

function offerReport(title: string, error: unknown): void {
  const canvas = elementById('view') as HTMLCanvasElement;
  const facts = formatFacts([...errorFacts(error), ...machineFacts(canvas)]);
  const shown = elementById('report');
  shown.textContent = facts;
  const copy = elementById('copy-report');
  copy.hidden = false;
  copy.addEventListener('click', () => {
    void copyReport(`${title}\n${facts}`, shown).then((outcome) => {
      elementById('copy-outcome').textContent = outcome;
    });
  });
}

/** The page's own script finds this out, before the entry runs. */
export function isBrowserRefused(): boolean {
  return !elementById('failure').hidden;
}

/** Shows the first failure only, as later ones follow from it. */
export function showFailure(kind: FailureKind, error?: unknown): void {
  const page = elementById('failure');
  if (!page.hidden) return;
  if (error !== undefined) console.error(error);

  const { title, cause, advice } = FAILURES[kind];
  page.querySelector('h1')?.append(title);
  page.querySelector('p')?.append(cause);
  page.querySelector('ul')?.append(...advice.map(listItem));
  offerReport(title, error);
  page.querySelector('button')?.addEventListener('click', () => location.reload());

  page.hidden = false;
  elementById('loading').hidden = true;
  elementById('ui').hidden = true;
  elementById('boot').className = 'failed';
}
