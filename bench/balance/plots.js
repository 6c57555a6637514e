// One picture of a batch: how long each pilot lives, how long rounds take, and what habits cost.

import { median } from '../averages.js';
import { pairedLead } from './statistics.js';
import { COLOURS, axis, dot, element, line, panel, text } from './svg.js';
import { CLAIMS, ROUND_SECONDS, describeLead, isShown } from './targets.js';

const PAGE = { width: 1000, height: 820 };
const SURVIVAL = { x: 20, y: 112, width: 530, height: 360 };
const PACE = { x: 566, y: 112, width: 414, height: 360 };
const LEADS = { x: 20, y: 488, width: 960, height: 312 };
const PLOT_TOP = 72;

const PILOT_COLOURS = {
  expert: '#f6efdf',
  novice: '#4fe3ff',
  idle: '#6b76ad',
  random: '#a3aed6',
  'breaks-none': '#b48cff',
  'breaks-all': '#ff7ac8',
  'only-shoots': '#5df29a',
  'keeps-orbit': '#d9d2b0',
  declines: '#d9d2b0',
  'drafts-pawn': '#b48cff',
  'drafts-knight': '#ff7ac8',
  'drafts-bishop': '#5df29a',
  'drafts-rook': '#4aa8ff',
  'drafts-queen': '#ff7043',
  'drafts-king': '#ffdd4a',
  'only-blue': '#4aa8ff',
  'only-red': '#ff7043',
  'only-yellow': '#ffdd4a',
};
/** The two that the targets are about are drawn bold, and on top. */
const MAIN_PILOTS = ['novice', 'expert'];
const MIDDLE = { 'text-anchor': 'middle' };
const END = { 'text-anchor': 'end' };

export function plotBatch({ title, runs, isCutShort }) {
  const page = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...PAGE,
    viewBox: `0 0 ${PAGE.width} ${PAGE.height}`,
    'font-family': 'system-ui, Helvetica, Arial, sans-serif',
    'font-size': 13,
    'stroke-linejoin': 'round',
    'stroke-linecap': 'round',
  };
  const heading = { fill: '#ffb84d', 'font-size': 24, 'font-weight': 700 };
  const svg = element(
    'svg',
    page,
    element('title', {}, 'How the pilots fare in Shard Gambit'),
    element('rect', { ...PAGE, rx: 14, fill: COLOURS.night }),
    text(24, 42, 'How the pilots fare', heading),
    text(24, 64, title),
    legend(Object.keys(runs)),
    survivalPlot(runs),
    pacePlot(runs),
    leadPlot(isCutShort ? {} : runs),
  );
  return `${svg}\n`;
}

function legend(names) {
  let x = 24;
  return names.map((name) => {
    const left = x;
    x += 34 + 7.2 * name.length;
    return [dot(left + 5, 89, 5, PILOT_COLOURS[name]), text(left + 15, 93.5, name)];
  });
}

function survivalPlot(runs) {
  const lastRound = Math.max(...Object.values(runs).flatMap((all) => all.map((run) => run.round)));
  const x = axis([1, lastRound + 1], [62, SURVIVAL.width - 24], Math.ceil(lastRound / 16));
  const y = axis([0, 100], [SURVIVAL.height - 50, PLOT_TOP], 25);
  const names = Object.keys(runs).sort((a, b) => MAIN_PILOTS.indexOf(a) - MAIN_PILOTS.indexOf(b));
  const curves = names.map((name) => {
    const points = survivalSteps(runs[name]).map(([round, share]) => [x.at(round), y.at(share)]);
    const width = MAIN_PILOTS.includes(name) ? 3.2 : 1.6;
    return line(points, PILOT_COLOURS[name], { 'stroke-width': width });
  });
  const note = 'Runs still alive. Within a round, by the share of the sphere destroyed.';
  return panel(SURVIVAL, 'Survival', note, roundGrid(x, y, '%'), curves);
}

/** The corners of the curve, as `[round, percent alive]`. A run that was stopped is no death. */
function survivalSteps(runs) {
  const steps = [[1, 100]];
  let alive = 100;
  for (const { progress, hasEnded } of runs.toSorted((a, b) => a.progress - b.progress)) {
    steps.push([progress + 1, alive]);
    if (hasEnded) alive -= 100 / runs.length;
    steps.push([progress + 1, alive]);
  }
  return steps;
}

function pacePlot(runs) {
  const series = MAIN_PILOTS.filter((name) => runs[name]).map((name) => ({
    colour: PILOT_COLOURS[name],
    all: runs[name].flatMap((run) => run.roundSeconds.map((seconds, at) => [at + 1, seconds])),
  }));
  const cleared = series.flatMap(({ all }) => all);
  const lastRound = Math.max(1, ...cleared.map(([round]) => round));
  const longest = Math.max(ROUND_SECONDS[1] + 15, ...cleared.map(([, seconds]) => seconds));
  const x = axis([0.5, lastRound + 0.5], [62, PACE.width - 24], Math.ceil(lastRound / 14));
  const y = axis([0, longest], [PACE.height - 50, PLOT_TOP], 30 * Math.ceil(longest / 240));
  const [bottom, top] = ROUND_SECONDS.map(y.at);
  const band = { x: x.start, y: top, width: x.end - x.start, height: bottom - top };

  const marks = series.map(({ colour, all }, index) => {
    const sideStep = 8 * index - 4;
    const medians = [...new Set(all.map(([round]) => round))].map((round) => {
      const seconds = all.filter(([other]) => other === round).map(([, length]) => length);
      return [x.at(round) + sideStep, y.at(median(seconds))];
    });
    return [
      all.map(([round, seconds]) =>
        dot(x.at(round) + sideStep, y.at(seconds), 1.8, colour, { opacity: 0.3 }),
      ),
      line(medians, colour, { 'stroke-width': 2.6 }),
      medians.map(([across, up]) => dot(across, up, 4, colour)),
    ];
  });
  return panel(
    PACE,
    'Length of a round',
    'Each cleared round, the medians, and the target.',
    element('rect', { ...band, fill: COLOURS.met, opacity: 0.1 }),
    roundGrid(x, y, ' s'),
    marks,
  );
}

function roundGrid(x, y, unit) {
  const level = (value) => [x.start, x.end].map((across) => [across, y.at(value)]);
  return [
    y.ticks.map((value) => [
      line(level(value), COLOURS.grid),
      text(x.start - 10, y.at(value) + 4, value + unit, END),
    ]),
    x.ticks.map((round) => text(x.at(round), y.start + 19, round, MIDDLE)),
    text((x.start + x.end) / 2, y.start + 38, 'round', MIDDLE),
  ];
}

function leadPlot(runs) {
  const title = 'What each habit costs the expert';
  const rows = Object.keys(CLAIMS)
    .filter((habit) => runs.expert && runs[habit])
    .map((habit) => ({ habit, lead: pairedLead(runs.expert, runs[habit]) }));
  if (rows.length === 0) return panel(LEADS, title, 'Needs whole runs of the expert and a habit.');

  const values = rows.flatMap(({ lead }) => lead.leads);
  const range = [Math.floor(Math.min(-1, ...values)), Math.ceil(Math.max(1, ...values))];
  const x = axis(range, [290, LEADS.width - 260], Math.ceil((range[1] - range[0]) / 14));
  const bottom = LEADS.height - 36;
  const upright = (value) => [PLOT_TOP - 4, bottom].map((up) => [x.at(value), up]);
  const grid = x.ticks.map((value) => [
    line(upright(value), value === 0 ? COLOURS.mist : COLOURS.grid),
    text(x.at(value), bottom + 19, value > 0 ? `+${value}` : value, MIDDLE),
  ]);
  const rowHeight = (bottom - PLOT_TOP) / rows.length;
  const marks = rows.map((row, index) => leadRow(row, x, PLOT_TOP + (index + 0.5) * rowHeight));
  const note =
    'Its lead over itself with one habit changed: each seed, the mean, and its 95% interval.';
  return panel(LEADS, title, note, grid, marks);
}

function leadRow({ habit, lead }, x, y) {
  const colour = PILOT_COLOURS[habit];
  const within = (value) => Math.min(x.end, Math.max(x.start, x.at(value)));
  const interval = [lead.low, lead.high].map((value) => [within(value), y]);
  const verdict = { ...END, fill: isShown(lead) ? COLOURS.met : COLOURS.missed };
  // Seeds are fanned out over five lanes, so that equal leads stay apart.
  const lane = (index) => y + 4 * ((index % 5) - 2);
  return [
    text(20, y + 4.5, CLAIMS[habit], { fill: COLOURS.ivory }),
    lead.leads.map((value, index) => dot(x.at(value), lane(index), 2, colour, { opacity: 0.4 })),
    line(interval, colour, { 'stroke-width': 4 }),
    dot(x.at(lead.mean), y, 6, colour, { stroke: COLOURS.panel, 'stroke-width': 2 }),
    text(LEADS.width - 20, y + 4.5, describeLead(lead), verdict),
  ];
}
