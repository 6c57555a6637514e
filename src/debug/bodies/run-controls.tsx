import { useState } from 'preact/hooks';
import { EDIT_LIMITS } from '../../game/edits/edits';
import { firstRoundOf } from '../../game/modes/gambit/schedule';
import { GAMBIT_LOOKS } from '../../game/view/gambit-looks';
import { GIANTS } from '../../game/view/names';
import { Binding } from '../binding';
import type { DebugHost } from '../host';
import { Buttons, Folder } from '../widgets';

const ROUND = { label: 'Round', min: 1, max: EDIT_LIMITS.round, step: 1 };
const LOOKS = [...GAMBIT_LOOKS.values()];
const GAMBIT = {
  label: 'Gambit',
  options: Object.fromEntries(LOOKS.map(({ id, family, name }) => [`${family}: ${name}`, id])),
};

export function RunControls({ host }: { host: DebugHost }) {
  const [round, setRound] = useState(4);
  const [gambit, setGambit] = useState(LOOKS[0]?.id ?? '');
  const { state, tuning } = host.game();
  const jumpTo = (number: number) => () => host.edit({ type: 'jumpToRound', round: number });
  return (
    <Folder title="Run">
      <Binding
        value={state.isInvulnerable}
        params={{ label: 'Invulnerable' }}
        onChange={(isOn) => host.edit({ type: 'invulnerable', isOn })}
      />
      <Binding value={round} params={ROUND} onChange={setRound} />
      <Buttons>
        <button onClick={jumpTo(round)}>Jump to that round</button>
      </Buttons>
      {state.mode === 'gambit' && (
        <Buttons>
          {GIANTS.map((piece) => (
            <button onClick={jumpTo(firstRoundOf(tuning, piece))}>{`To the ${piece}`}</button>
          ))}
        </Buttons>
      )}
      <Binding value={gambit} params={GAMBIT} ariaLabel="Gambit" onChange={setGambit} />
      <Buttons>
        <button onClick={() => host.edit({ type: 'giveGambit', gambit })}>Give that gambit</button>
      </Buttons>
    </Folder>
  );
}
