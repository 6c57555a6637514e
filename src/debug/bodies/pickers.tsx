import { SPAWNABLES, type Spawnable } from '../../game/edits/edits';
import { pairKey } from '../../game/tuning/collision-tuning';
import { DEFAULT_TUNING } from '../../game/tuning/tuning';
import type { Tuning } from '../../game/tuning/tuning-schema';
import { GROUPS, type Group } from '../../physics/groups';
import { cssColor } from '../../ui/css-color';
import { GROUP_COLORS } from '../colors';
import { inWords } from '../names';

const inkOf = (group: Group) => ({ color: cssColor(GROUP_COLORS[group]) });

interface SpawnProps {
  chosen: Spawnable | null;
  onChoose: (thing: Spawnable | null) => void;
}

export function SpawnPicker({ chosen, onChoose }: SpawnProps) {
  return (
    <div class="debug-spawn">
      {SPAWNABLES.map((thing) => (
        <button
          style={inkOf(thing.kind)}
          aria-pressed={thing === chosen}
          onClick={() => onChoose(thing === chosen ? null : thing)}
        >
          <span>{inWords(thing.name)}</span>
        </button>
      ))}
      {chosen && <p>Click where it should stand. Press “{inWords(chosen.name)}” again to stop.</p>}
    </div>
  );
}

interface MatrixProps {
  collisions: Tuning['collisions'];
  onChange: (a: Group, b: Group, collides: boolean) => void;
}

/** Half of the table, since it is symmetric. */
export function Matrix({ collisions, onChange }: MatrixProps) {
  const columns = [...GROUPS].reverse();

  function cell(a: Group, b: Group) {
    const key = pairKey(a, b);
    const name = `${a} and ${b} collide`;
    return (
      <td class={collisions[key] === DEFAULT_TUNING.collisions[key] ? '' : 'changed'}>
        <input
          type="checkbox"
          title={name}
          aria-label={name}
          checked={collisions[key] === 1}
          onClick={() => onChange(a, b, collisions[key] === 0)}
        />
      </td>
    );
  }

  return (
    <table class="debug-matrix">
      <tr>
        <td />
        {columns.map((group) => (
          <th scope="col" style={inkOf(group)}>
            <span>{group}</span>
          </th>
        ))}
      </tr>
      {GROUPS.map((group, row) => (
        <tr>
          <th scope="row" style={inkOf(group)}>
            {group}
          </th>
          {columns.slice(0, GROUPS.length - row).map((other) => cell(group, other))}
        </tr>
      ))}
    </table>
  );
}
