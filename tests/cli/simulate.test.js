import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { sampleMap, tileSet } from '../../scripts/lib/tiled-kit.js';
import { generateArena } from '../../src/arena/generator/generate';
import { runSimulation } from '../../src/cli/simulate-run';
import { TUNING_PRESETS, formatTuningFile } from '../../src/game/tuning-file';
import { decodeReplay, encodeReplay } from '../../src/net/replay/file';
import { loadPhysics } from '../../src/physics/engine';
import { buildCli } from './support/built-cli.js';

let cli;

beforeAll(() => {
  cli = buildCli();
});

function simulate(...words) {
  const { status, stdout, stderr } = cli.run('simulate', '--json', ...words);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('--json prints the documented fields, and the same hash each time', () => {
  const number = expect.any(Number);
  const report = simulate('--seed', '7', '--seconds', '8');
  expect(report).toEqual({
    phase: 'playing',
    tick: 480,
    round: 1,
    hash: expect.stringMatching(/^[0-9a-f]+$/),
    players: [{ hp: number, position: { x: number, y: number, z: number } }],
    bots: number,
    shards: number,
    maxBots: number,
    maxShards: number,
    escapes: 0,
    stepMs: { p50: number, p99: number },
  });
  expect(report.maxShards).toBeGreaterThan(0);
  expect(simulate('--seed', '7', '--seconds', '8', '--pilot', 'expert').hash).toBe(report.hash);
});

test('a run stops at death, and says so in words', () => {
  const { status, stdout } = cli.run('simulate', '--seed', '1', '--pilot', 'idle');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Seed 1: the idle pilot died in round 1, after \d{2,3}\.\d s\./);
});

test.each([
  [[], '--seed'],
  [['--seed', 'x'], '--seed'],
  [['--seed', '1', '--pilot', 'ace'], 'expert, novice, idle, random'],
  [['--seed', '1', '--seconds', '0'], '--seconds'],
])('simulate %j is bad usage, told in one line', (words, hint) => {
  const { status, stdout, stderr } = cli.run('simulate', ...words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^error: .+\n$/);
  expect(stderr).toContain(hint);
});

function save(name, content) {
  writeFileSync(path.join(cli.folder, name), content);
  return name;
}

test('--tuning plays with the values of the file', async () => {
  const tuning = TUNING_PRESETS.moon.changes;
  const file = save('moon.json', formatTuningFile(tuning));
  const { hash, players } = simulate('--seed', '7', '--seconds', '2', '--tuning', file);
  await loadPhysics();
  const run = { seed: 7, seconds: 2, pilot: 'expert' };
  expect(hash).toBe(runSimulation({ ...run, tuning }).hash);
  expect(players).not.toEqual(runSimulation(run).players);
});

test('check lists what a good file changes', () => {
  const text = `\uFEFF${formatTuningFile({ world: { gravity: 6 } })}`;
  const { status, stdout } = cli.run('check', save('good.txt', Buffer.from(text, 'utf16le')));
  expect(status).toBe(0);
  expect(stdout).toBe('A valid tuning file. It changes 1 value.\n  world.gravity = 6\n');
});

test('a bad file ends a command with 1 and one line that names the file and the cause', () => {
  save('bad.json', formatTuningFile({ world: { gravity: 6 } }).replace('gravity', 'gravty'));
  save('large.json', formatTuningFile({}) + ' '.repeat(2_000_000));
  save('huge.json', ' '.repeat(5_000_000));
  const unknown = 'line 6: Unknown key "world.gravty". Did you mean world.gravity?';
  for (const [words, cause] of [
    [['simulate', '--seed', '1', '--tuning', 'bad.json'], unknown],
    [['check', 'large.json'], 'The file is over the limit of 1 MB.'],
    [['check', 'huge.json'], 'The file is over the limit of 4 MB.'],
    [['check', 'none.json'], 'There is no such file.'],
  ]) {
    const stderr = `error: ${words.at(-1)}: ${cause}\n`;
    expect(cli.run(...words)).toMatchObject({ status: 1, stdout: '', stderr });
  }
});

test('a printed arena passes the check, and is played to the hash of the generated one', async () => {
  const text = cli.run('arena', '--seed', '5', '--size', '40').stdout;
  writeFileSync(path.join(cli.folder, 'island.json'), text);
  expect(cli.run('check', 'island.json').stdout).toMatch(/^A valid arena: .*, 40 x 40 cells/);

  await loadPhysics();
  const run = { seed: 1, pilot: 'expert', seconds: 1, arena: generateArena(5, 40) };
  const { hash } = simulate('--seed', '1', '--seconds', '1', '--arena', 'island.json');
  expect(hash).toBe(runSimulation(run).hash);
});

test('check reads a Tiled map with the tile set beside it, and fails without', () => {
  const map = { ...sampleMap(), tilesets: [{ firstgid: 1, source: 'mine.tsj' }] };
  writeFileSync(path.join(cli.folder, 'map.tmj'), JSON.stringify(map));
  const stderr = expect.stringMatching(/^error: map.tmj: .*"mine.tsj".*\n$/);
  expect(cli.run('check', 'map.tmj')).toMatchObject({ status: 1, stderr });
  writeFileSync(path.join(cli.folder, 'mine.tsj'), JSON.stringify(tileSet()));
  expect(cli.run('check', 'map.tmj').stdout).toMatch(/^A valid Tiled map: "The Terrace"/);
});

describe('replays', () => {
  const inFolder = (name) => path.join(cli.folder, name);
  let report;

  beforeAll(() => {
    report = simulate('--seed', '7', '--seconds', '2', '--record', 'run.sgreplay');
  });

  test('verify gives the final state of a recorded run, and check describes the file', () => {
    const { status, stdout } = cli.run('verify', 'run.sgreplay', '--json');
    const { phase, tick, hash, players } = report;
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { phase, tick, hash, players }]);
    expect(cli.run('check', 'run.sgreplay').stdout).toMatch(/^A valid replay: 2.0 s/);
  });

  test('a changed score and a cut file each exit with 1 and one line', () => {
    const file = new Uint8Array(readFileSync(inFolder('run.sgreplay')));
    const replay = decodeReplay(file);
    const result = { ...replay.result, score: 5000 };
    writeFileSync(inFolder('boast'), encodeReplay({ ...replay, result }));
    writeFileSync(inFolder('cut'), file.slice(0, 500));
    const refusal = (line) => ({ status: 1, stdout: '', stderr: expect.stringMatching(line) });
    expect(cli.run('verify', 'boast')).toMatchObject(refusal(/^.*tick 120.*score 5000.*\n$/));
    expect(cli.run('check', 'cut')).toMatchObject(refusal(/^.*cut short.*\n$/));
  });

  test('a path that cannot be written is refused', () => {
    const { status, stderr } = cli.run('simulate', '--seed', '7', '--record', 'nowhere/run');
    expect([status, stderr]).toEqual([1, 'error: nowhere/run: There is no such folder.\n']);
  });
});
