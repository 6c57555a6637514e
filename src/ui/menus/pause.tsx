import { memo } from 'preact/compat';
import type { WorldView } from '../../game/view/world-view';
import { ConfirmButton } from '../controls/confirm-button';
import { BuildList } from '../gambits/build';
import { objectiveOf } from '../hud/objective';
import type { Controls, MenuActions } from '../model';
import { formatCount } from '../numbers';
import { Upgrades } from '../upgrades';
import { Legend } from './legend';
import { Links } from './links';
import { Button, Menu } from './menu';

interface PauseProps {
  state: WorldView;
  playerIndex: number;
  controls: Controls;
  actions: MenuActions;
  /** In a shared run, which goes on behind the menu. */
  roomCode?: string;
}

function RestartButton({ state, giveUp }: { state: WorldView; giveUp: () => void }) {
  if (state.round.number === 1 && state.score === 0)
    return <Button label="Restart" onPress={giveUp} />;
  return <ConfirmButton class="button" label="Restart" question="Give up?" onConfirm={giveUp} />;
}

export const Pause = memo(({ state, playerIndex, controls, actions, roomCode }: PauseProps) => (
  <Menu name="pause" label="Paused">
    <header>
      <p class="label eyebrow">
        Round {state.round.number} · Score {formatCount(state.score)}
        {state.hasWon && ' · Run won'}
      </p>
      <h1 class="heading">{roomCode ? 'Menu' : 'Paused'}</h1>
      {roomCode ? (
        <p class="lead">
          The run goes on. Friends can still join with <b translate={false}>{roomCode}</b>.
        </p>
      ) : (
        <p class="lead">{objectiveOf(state, playerIndex)}.</p>
      )}
    </header>
    {state.players[playerIndex] && <Upgrades player={state.players[playerIndex]} />}
    <div class="buttons">
      <Button label="Resume" control={controls.pause} onPress={actions.resume} />
      <Links menu="paused" links={actions.links} />
      {!roomCode && <RestartButton state={state} giveUp={actions.giveUp} />}
      {actions.isUnsaved?.() ? (
        <ConfirmButton
          class="button"
          label="Title"
          question="Not saved. Leave?"
          onConfirm={actions.quit}
        />
      ) : (
        <Button label={roomCode ? 'Leave' : 'Title'} onPress={actions.quit} />
      )}
    </div>
    <Legend controls={controls} lacks={state.players[playerIndex]?.stats.lacks} />
    <BuildList gambits={state.players[playerIndex]?.gambits} rank={state.rank} />
  </Menu>
));
