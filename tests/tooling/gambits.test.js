import { spawnSync } from 'node:child_process';
import { ROOT } from '../../scripts/lib/paths.js';

test('the tables in docs/reference/gambits.md match the definitions', () => {
  const words = ['scripts/gambits.js', '--check'];
  const result = spawnSync(process.execPath, words, { cwd: ROOT, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stderr: '' });
});
