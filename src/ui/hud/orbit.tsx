import './orbit.css';
import { memo } from 'preact/compat';
import { Icon } from '../icons';
import { KeyCap } from '../key-cap';
import { visibleFraction } from '../numbers';

interface OrbitProps {
  count: number;
  size: number;
  /** Once full, it will take a hit. */
  canGuard: boolean;
  lacksGuard?: boolean;
  /** The volley's. */
  control: string;
}

const GUARD_LABELS = {
  ready: 'It will take a hit',
  filling: 'It will take a hit once it is full',
  spent: 'It takes no more hits in this round',
};

export const Orbit = memo(({ count, size, canGuard, lacksGuard, control }: OrbitProps) => {
  if (size === 0) return null;
  const guard = canGuard ? (count < size ? 'filling' : 'ready') : 'spent';
  return (
    <div class="orbit" data-guard={guard} role="group" aria-label="Orbit">
      <Icon name="volley" />
      <span class="orbit-shards" style={{ '--size': size }}>
        <i style={{ transform: `scaleX(${visibleFraction(count, size)})` }} />
      </span>
      <b translate={false}>{`${count}/${size}`}</b>
      {!lacksGuard && (
        <span class="orbit-guard" role="img" aria-label={GUARD_LABELS[guard]}>
          <Icon name="guard" />
        </span>
      )}
      <KeyCap control={control} />
    </div>
  );
});
