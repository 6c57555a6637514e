import { format } from 'prettier';

const MARKER = '<!-- The rest of this page is written by `npm run tuning:reference`. -->';

const NOTES = {
  feel: 'These never change the hash, and never make a run practice.',
};

/** Returns the page with all that follows the marker written anew from the schema. */
export async function withReference(page, schema, defaults) {
  const start = page.indexOf(MARKER);
  if (start < 0) throw new Error(`the page lacks the line ${MARKER}`);
  const sections = Object.entries(schema).map(([group, settings]) => {
    const values = defaults[group];
    const body = group === 'collisions' ? describePairs(values) : listValues(settings, values);
    return [`## \`${group}\``, NOTES[group], body].filter(Boolean).join('\n\n');
  });
  const reference = await format([MARKER, ...sections].join('\n\n'), { parser: 'markdown' });
  return page.slice(0, start) + reference;
}

function listValues(settings, values) {
  const lines = Object.entries(settings).map(([name, { min, max, unit, help }]) => {
    const value = Number(values[name].toPrecision(6));
    const range = `${unit === 'count' ? 'whole, ' : ''}${min}–${max}`;
    return `- \`${name}\`: **${withUnit(value, unit)}** (${range}). ${help}`;
  });
  return lines.join('\n');
}

function withUnit(value, unit) {
  if (unit === 'x' || unit === 'count') return `${value}`;
  return unit === '1/s' ? `${value}/s` : `${value} ${unit}`;
}

function describePairs(values) {
  const pairs = Object.keys(values);
  const groups = new Set(pairs.flatMap((pair) => pair.split('-')));
  const listed = (names) => [...names].map((name) => `\`${name}\``).join(', ') || 'none';
  return [
    'One switch for each pair of groups, such as `bot-wall`, in either order.',
    `The groups: ${listed(groups)}.`,
    `Off by default: ${listed(pairs.filter((pair) => values[pair] === 0))}.`,
  ].join('\n\n');
}
