// The figures of a run, which the summary and the victory share.

import './summary.css';
import type { ComponentChildren } from 'preact';
import type { WorldView } from '../../game/view/world-view';
import { Icon, type IconName } from '../icons';
import { formatCount } from '../numbers';
import { KillChart, RoundChart } from '../saves/charts';

function Count({ icon, name, value }: { icon: IconName; name: string; value: string | number }) {
  return (
    <li>
      <Icon name={icon} />
      <b class="numeral">{value}</b>
      <span class="label">{name}</span>
    </li>
  );
}

/** `children` are further tiles. */
export function Results({ state, children }: { state: WorldView; children?: ComponentChildren }) {
  const { tally, round, score } = state;
  return (
    <div class="results">
      <p class="result-round">
        <span class="label">Round reached</span> <b class="numeral">{round.number}</b>
      </p>
      <p>
        <span class="label">Score</span> <b class="numeral">{formatCount(score)}</b>
      </p>
      {children}
      <ul class="tally">
        <Count icon="pawn" name="Pieces broken" value={tally.figuresBroken} />
        <Count icon="roller" name="Bots destroyed" value={tally.botsKilled} />
        <Count icon="coin" name="Coins taken" value={tally.coinsTaken} />
      </ul>
    </div>
  );
}

export function Charts({ state, marks }: { state: WorldView; marks: WorldView['history'] }) {
  const maxHp = state.players.reduce((sum, player) => sum + player.maxHp, 0);
  return (
    <div class="charts">
      <RoundChart marks={marks} maxHp={maxHp} />
      <KillChart kills={state.tally.kills} />
    </div>
  );
}
