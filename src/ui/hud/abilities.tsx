import { memo } from 'preact/compat';
import type { PlayerView } from '../../game/view/world-view';
import { Icon } from '../icons';
import { KeyCap } from '../key-cap';
import type { Controls } from '../model';
import { visibleFraction } from '../numbers';

const ABILITIES = ['bolt', 'orb', 'dash'] as const;

interface AbilityProps {
  name: (typeof ABILITIES)[number];
  control: string;
  /** The part of the cooldown that remains. */
  waiting: number;
}

const Ability = memo(({ name, control, waiting }: AbilityProps) => (
  <li class={`ability hand-${name}${waiting > 0 ? ' ability-waiting' : ''}`}>
    <span class="label">{name}</span>
    <div class="ability-tile">
      <i style={{ transform: `scaleY(${1 - waiting})` }} />
      <Icon name={name} />
    </div>
    <KeyCap control={control} />
  </li>
));

export function Abilities({ player, controls }: { player: PlayerView; controls: Controls }) {
  return (
    <ul class="hud-abilities" aria-label="Cooldowns">
      {ABILITIES.map((name) => {
        const { left, total } = player.cooldowns[name];
        const waiting = visibleFraction(left, total);
        return <Ability key={name} name={name} control={controls[name]} waiting={waiting} />;
      })}
    </ul>
  );
}
