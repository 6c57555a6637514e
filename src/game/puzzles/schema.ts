// The JSON Schema of a puzzle file, in its usual spelling.

import { arenaSchema, groupSchema, valueSchema } from '../../arena/file/schema';
import { ARENA_LIMITS } from '../../arena/limits';
import { PUZZLE_LIMITS, PUZZLE_NEEDS } from '../modes/puzzle/rules';
import { PLAIN_MEMBERS, SOLUTION_COLUMNS, TARGET } from './properties';
import { PUZZLE_FORMAT } from './puzzle-file';

export function puzzleSchema(): object {
  const { maxIdeaLength, maxTargets, maxTicks } = PUZZLE_LIMITS;
  const plain = groupSchema(PLAIN_MEMBERS, { format: PUZZLE_FORMAT.name });
  const { $schema, ...arena } = arenaSchema(PUZZLE_NEEDS);
  const columns = Object.entries(SOLUTION_COLUMNS).map(([title, column]) => ({
    title,
    description: column.help,
    ...valueSchema(column),
  }));
  const row = { type: 'array', items: columns, minItems: columns.length, maxItems: columns.length };
  return {
    $schema,
    title: 'Shard Gambit puzzle',
    description: '`shard-gambit check` finds the other faults, and `verify` plays the solution.',
    ...plain,
    required: [...plain.required, 'version', 'name', 'targets', 'arena', 'tuning', 'solution'],
    properties: {
      $schema: { type: 'string' },
      version: { const: PUZZLE_FORMAT.version },
      name: { type: 'string', maxLength: ARENA_LIMITS.maxNameLength },
      idea: { type: 'string', maxLength: maxIdeaLength },
      targets: { type: 'array', minItems: 1, maxItems: maxTargets, items: valueSchema(TARGET) },
      ...plain.properties,
      arena,
      tuning: {
        description: 'Every tuning value, by group and name.',
        type: 'object',
        additionalProperties: { type: 'object', additionalProperties: { type: 'number' } },
      },
      solution: { type: 'array', minItems: 1, maxItems: maxTicks, items: row },
    },
  };
}
