import { memo } from 'preact/compat';

interface HealthProps {
  hp: number;
  maxHp: number;
  isLow: boolean;
}

/** `.pips` only holds their place: shaders/health draws them on the canvas below. */
export const Health = memo(({ hp, maxHp, isLow }: HealthProps) => (
  <div class={isLow ? 'health health-low' : 'health'}>
    <p role="status">
      <b class="numeral">{Math.ceil(hp)}</b> <span class="label">{isLow ? 'HP low' : 'HP'}</span>
    </p>
    <div class="pips" role="meter" aria-label="HP" aria-valuenow={hp} aria-valuemax={maxHp} />
  </div>
));
