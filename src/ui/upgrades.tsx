import { memo } from 'preact/compat';
import { COIN_LOOKS } from '../game/view/coin-looks';
import type { CoinKind } from '../game/view/kinds';
import type { PlayerView } from '../game/view/world-view';
import { keysOf } from '../math/records';
import { Icon } from './icons';

interface UpgradeProps {
  kind: CoinKind;
  coins: number;
  readout: string;
  isCapped: boolean;
}

const Upgrade = memo(({ kind, coins, readout, isCapped }: UpgradeProps) => (
  <li class={coins > 0 ? 'upgrade' : 'upgrade upgrade-none'}>
    {/* A new key plays the pop again. */}
    <Icon key={coins} name={kind} />
    <b>
      <span>{readout}</span> {isCapped && <small>Max</small>}
    </b>
    <span class="label">{COIN_LOOKS[kind].name}</span>
  </li>
));

export function Upgrades({ player }: { player: PlayerView }) {
  return (
    <ul class="upgrades" aria-label="Upgrades">
      {keysOf(COIN_LOOKS).map((kind) => (
        <Upgrade
          key={kind}
          kind={kind}
          isCapped={player.stats.capped[kind] === true}
          coins={player.upgrades[kind]}
          readout={COIN_LOOKS[kind].readout(player.stats)}
        />
      ))}
    </ul>
  );
}
