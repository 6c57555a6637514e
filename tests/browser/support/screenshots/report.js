import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const STYLE = `
  body { margin: 2rem; background: #14161f; color: #e8e8f0; font-family: system-ui, sans-serif; }
  a { color: #4fe3ff; }
  code { padding: 0.2rem 0.5rem; background: #2a2e42; user-select: all; }
  section { display: grid; grid-template-columns: repeat(3, 1fr); gap: 0.5rem 1rem; }
  h2 { grid-column: 1 / -1; margin-bottom: 0; }
  figure { margin: 0; }
  img { width: 100%; }
  figure:first-of-type { grid-area: 2 / 1; }
  figure:nth-of-type(2) { grid-area: 2 / 2; }
  figure:nth-of-type(3) { grid-area: 2 / 3; }
  section:has(figure:nth-of-type(2):hover) > figure:first-of-type {
    grid-column: 2; z-index: 1; background: #14161f; pointer-events: none;
  }`;

function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function renderImage(caption, png) {
  const image = png
    ? `<img alt="${caption}" src="data:image/png;base64,${png.toString('base64')}">`
    : '<p>None</p>';
  return `<figure><figcaption>${caption}</figcaption>${image}</figure>`;
}

function renderFailure({ name, summary, expected, actual, difference }) {
  return `
<section id="${escapeHtml(name)}">
  <h2>${escapeHtml(`${name}: ${summary}`)}</h2>
  ${renderImage('Expected', expected)}
  ${renderImage('Actual', actual)}
  ${renderImage('Difference', difference)}
</section>`;
}

/** Writes one self-contained page. The last argument is what `findExpectedImages` returned. */
export function writeReport(file, failures, { origin, isRedrawn }) {
  const names = [...new Set(failures.map(({ name }) => escapeHtml(name)))];
  // The baselines are all from one browser, so another has to renew them all.
  const renewal = isRedrawn ? 'npm run baselines' : `npm run baselines -- ${names.join(' ')}`;
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Screenshots that differ</title>
<style>${STYLE}</style>
<h1>Screenshots that differ</h1>
<p>${names.map((name) => `<a href="#${name}">${name}</a>`).join(', ')}</p>
<p>${escapeHtml(origin)} Pixels that count as different are red.
Point at an actual picture to see the expected one in its place.</p>
<p>If the change is meant, run <code>${renewal}</code> and commit the pictures with the source.</p>
${failures.map(renderFailure).join('\n')}
</html>
`;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, html);
}
