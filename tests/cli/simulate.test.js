import { spawnSync } from 'node:child_process';
import {
  lstatSync,
  readFileSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { sampleMap, tileSet } from '../../scripts/lib/tiled-kit.js';
import { generateArena } from '../../src/arena/generator/generate';
import { runSimulation } from '../../src/balance/simulation';
import { checkWritable } from '../../src/cli/write-file';
import { TUNING_PRESETS, formatTuningFile } from '../../src/game/tuning/tuning-file';
import { DAMAGE_CAUSES } from '../../src/game/view/names';
import { loadPhysics } from '../../src/physics/engine';
import { decodeReplay, encodeReplay } from '../../src/replay/file';
import { makeTempFolder, writeFiles } from '../tooling/support/temp-folder.js';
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
    mode: 'classic',
    hasWon: false,
    gambits: [],
    report: {
      secondsWithoutFoe: number,
      coinsTaken: number,
      coinsWasted: number,
      hpLost: Object.fromEntries(DAMAGE_CAUSES.map((cause) => [cause, number])),
      kills: {
        bolt: number,
        orb: number,
        throw: number,
        volley: number,
        dash: number,
        toy: number,
        other: number,
      },
    },
  });
  expect(report.maxShards).toBeGreaterThan(0);
  expect(simulate('--seed', '7', '--seconds', '8', '--pilot', 'expert').hash).toBe(report.hash);
});

test('simulate plays a mode with gambits that list names, and its replay verifies', () => {
  const listed = JSON.parse(cli.run('list', 'gambits', '--json').stdout);
  const text = expect.any(String);
  expect(listed).toHaveLength(42);
  expect(listed.filter(({ isPromotion }) => isPromotion).map(({ price }) => price)).toEqual(
    Array(6).fill(null),
  );
  expect(listed[0]).toEqual({
    id: text,
    name: text,
    isPromotion: false,
    family: 'pawn',
    boon: text,
    price: text,
  });
  expect(cli.run('list', 'gambits').stdout.trim().split('\n')).toHaveLength(42);

  const gambits = [listed[9].id, listed[0].id];
  const run = ['--seed', '7', '--seconds', '2', '--mode', 'gambit', '--gambits', gambits.join()];
  const { hash, ...report } = simulate(...run, '--rank', '2', '--record', 'gambit.sgreplay');
  expect(cli.run('verify', 'gambit.sgreplay').stdout).toMatch(/gambit mode at rank 2/);
  expect(report).toMatchObject({ mode: 'gambit', hasWon: false, gambits });
  const verified = JSON.parse(cli.run('verify', 'gambit.sgreplay', '--json').stdout);
  expect(verified).toMatchObject({ hash, mode: 'gambit', isPractice: true });
});

test.each([
  ['simulate --seed 1 --mode chess', /classic, gambit/],
  ['simulate --seed 1 --gambits constructor', /no gambit .constructor.*list gambits/],
  ['simulate --seed 1 --rank 2', /needs --mode gambit/],
  ['simulate --seed 1 --mode gambit --rank 7', /from 0 to 6/],
  ['list bots', /gambits/],
])('%s is bad usage, and says what would do', (line, advice) => {
  expect(cli.run(...line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(advice),
  });
});

test('the report of a pilot that stands until it dies has all its HP lost, and no kill', () => {
  const { tick, report } = simulate('--seed', '1', '--pilot', 'idle');
  const sum = (counts) => Object.values(counts).reduce((total, count) => total + count);
  expect([sum(report.hpLost), sum(report.kills), report.coinsTaken]).toEqual([12, 0, 0]);
  expect(report.secondsWithoutFoe).toBeCloseTo(tick / 60, 1);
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

test('check reads a .tmx file, and takes the defaults of classes from the project above it', () => {
  const saved = path.join(ROOT, 'tests/arena/fixtures/tiled/saved');
  const members = [{ name: 'weight', value: 3 }];
  writeFiles(cli.folder, {
    'game/my.tiled-project': JSON.stringify({ propertyTypes: [{ name: 'crate', members }] }),
    'game/maps/map.tmx': readFileSync(path.join(saved, 'csv.tmx')),
    'game/maps/shard-gambit.tsx': readFileSync(path.join(saved, 'shard-gambit.tsx')),
  });
  expect(cli.run('check', 'game/maps/map.tmx').stdout).toMatch(
    /^A valid Tiled map: .*\n {2}warning: Layer "Objects", object 13: .*"weight".*\n$/,
  );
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

  test('a write that fails leaves the old file whole, and the result is still printed', () => {
    const folder = makeTempFolder({ old: 'my best run' });
    const words = ['simulate', '--seed', '7', '--seconds', '1', '--json', '--record', 'old'];
    const limited = ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, cli.bin, ...words];
    const { status, stdout, stderr } = spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' });
    expect([status, stderr]).toEqual([1, 'error: old: The system allows no file this large.\n']);
    expect(JSON.parse(stdout).tick).toBe(60);
    expect(readdirSync(folder)).toEqual(['old']);
    expect(readFileSync(path.join(folder, 'old'), 'utf8')).toBe('my best run');
  });

  test('trying a path makes no file, so a run that is stopped leaves none', () => {
    const folder = makeTempFolder();
    checkWritable(path.join(folder, 'new'));
    expect(readdirSync(folder)).toEqual([]);
    expect(() => checkWritable(folder)).toThrow('This is a folder');
  });

  test('recording through a link replaces its file, which stays private', () => {
    writeFileSync(inFolder('private'), 'old', { mode: 0o600 });
    symlinkSync('private', inFolder('link'));
    simulate('--seed', '7', '--seconds', '0.1', '--record', 'link');
    expect(lstatSync(inFolder('link')).isSymbolicLink()).toBe(true);
    expect(statSync(inFolder('private')).mode & 0o777).toBe(0o600);
    expect(decodeReplay(new Uint8Array(readFileSync(inFolder('private')))).lastTick).toBe(6);
  });

  test('a path that cannot be written is refused', () => {
    const { status, stderr } = cli.run('simulate', '--seed', '7', '--record', 'nowhere/run');
    expect([status, stderr]).toEqual([1, 'error: nowhere/run: There is no such folder.\n']);
  });
});

test('a listed puzzle prints as a file that passes check and verify, until its solution is cut', () => {
  const listed = JSON.parse(cli.run('list', 'puzzles', '--json').stdout);
  expect(listed).toHaveLength(16);
  const [{ id, name }] = listed;
  const text = cli.run('puzzle', id).stdout;
  const cut = { ...JSON.parse(text), solution: [[1, 0, 0, 0, 0, 0]] };
  writeFiles(cli.folder, {
    'good.json': `\uFEFF${text}`,
    'cut.json': JSON.stringify({ ...cut, rules: cut.rules + 1 }),
  });

  expect(cli.run('check', 'good.json').stdout).toContain(`A valid puzzle: "${name}"`);
  expect(JSON.parse(cli.run('verify', 'good.json', '--json').stdout)).toMatchObject({
    outcome: 'solved',
    marks: { solved: true, par: true, extra: true },
  });
  expect(cli.run('verify', 'cut.json')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/rules version.*no longer holds/),
  });
  expect(cli.run('puzzle', 'pendulm')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean pendulum'),
  });
});
