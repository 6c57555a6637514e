import { useMemo, useState } from 'preact/hooks';
import { DEFAULT_TUNING, changeTuning, isDefaultTuning } from '../../game/tuning/tuning';
import type { Tuning } from '../../game/tuning/tuning-schema';
import { TUNING_PRESETS } from '../../game/tuning/tuning-file';
import type { GameLink } from '../game-link';
import type { DebugHost } from '../host';
import { Buttons } from '../widgets';
import { type SetValue, TuningList } from './list';
import { createTransfer } from './transfer';

/** `change` makes a change of the chosen tuning, and sees that the game follows. */
export function createTuningTab(
  host: DebugHost,
  link: GameLink,
  change: (act: () => void) => void,
) {
  const { tuning } = link;
  const transfer = createTransfer(host, link, choose);

  function choose(chosen: Tuning, gesture?: object): void {
    change(() => tuning.choose(chosen, gesture));
    link.redraw();
  }

  function undo(): void {
    if (tuning.canUndo()) change(tuning.undo);
  }

  const setValue: SetValue = (group, name, value, gesture) => {
    choose(changeTuning(tuning.current(), { [group]: { [name]: value } }), gesture);
  };

  function Panel() {
    const [query, setQuery] = useState('');
    const current = tuning.current();
    const isDefault = useMemo(() => isDefaultTuning(current), [current]);
    return (
      <>
        <Buttons>
          {Object.values(TUNING_PRESETS).map(({ label, help, changes }) => (
            <button title={help} onClick={() => choose(changeTuning(DEFAULT_TUNING, changes))}>
              {label}
            </button>
          ))}
        </Buttons>
        <Buttons>
          <button disabled={!tuning.canUndo()} onClick={undo}>
            Undo
          </button>
          <button disabled={isDefault} onClick={() => choose(DEFAULT_TUNING)}>
            Reset all
          </button>
          <button title="Start a new run with this tuning" onClick={() => link.restart()}>
            Restart run
          </button>
        </Buttons>
        <transfer.Controls />
        <div class="debug-search">
          <input
            class="debug-field"
            type="search"
            aria-label="Search"
            placeholder="Search, or type “changed”"
            onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          />
        </div>
        <TuningList tuning={current} query={query} onChange={setValue} />
      </>
    );
  }

  return { Panel, undo, importFile: transfer.importFile };
}
