import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const STYLE = `
  body { margin: 2rem; background: #14161f; color: #e8e8f0; font-family: system-ui, sans-serif; }
  div { display: grid; grid-template-columns: repeat(3, 1fr); gap: 1rem; }
  figure { margin: 0; }
  img { width: 100%; image-rendering: pixelated; }`;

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
<h2>${escapeHtml(`${name}: ${summary}`)}</h2>
<div>
  ${renderImage('Expected', expected)}
  ${renderImage('Actual', actual)}
  ${renderImage('Difference', difference)}
</div>`;
}

/** Writes one self-contained page. `origin` is a sentence on where the expected images are from. */
export function writeReport(file, failures, origin) {
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Screenshots that differ</title>
<style>${STYLE}</style>
<h1>Screenshots that differ</h1>
<p>${escapeHtml(origin)} If a change is meant, run <code>npm run baselines</code>.</p>
${failures.map(renderFailure).join('\n')}
</html>
`;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, html);
}
