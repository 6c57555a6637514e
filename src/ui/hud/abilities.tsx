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
  /** A gambit's price took it away, or all but its use in the air. */
  limit?: 'lost' | 'air';
  /** The part of the cooldown that remains. */
  waiting: number;
}

const Ability = memo(({ name, control, waiting, limit }: AbilityProps) => (
  <li class={`ability hand-${name}${waiting > 0 ? ' ability-waiting' : ''}`} data-limit={limit}>
    <span class="label">{limit === 'air' ? `Air ${name}` : name}</span>
    <div class="ability-tile">
      <i style={{ transform: `scaleY(${1 - waiting})` }} />
      <Icon name={name} />
    </div>
    {limit === 'lost' ? <span class="label">Lost</span> : <KeyCap control={control} />}
  </li>
));

export function Abilities({ player, controls }: { player: PlayerView; controls: Controls }) {
  const { lacks } = player.stats;
  const limits = {
    bolt: undefined,
    orb: lacks.orb ? 'lost' : undefined,
    dash: lacks.dash ? 'lost' : lacks.groundDash ? 'air' : undefined,
  } as const;
  return (
    <ul class="hud-abilities" aria-label="Cooldowns">
      {ABILITIES.map((name) => {
        const { left, total } = player.cooldowns[name];
        const waiting = visibleFraction(left, total);
        return (
          <Ability
            key={name}
            name={name}
            control={controls[name]}
            waiting={waiting}
            limit={limits[name]}
          />
        );
      })}
    </ul>
  );
}
