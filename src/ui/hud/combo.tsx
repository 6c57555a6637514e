// What a physics kill earns on screen: its call-out, and the multiplier with its timer.

import './combo.css';
import { memo } from 'preact/compat';
import { formatCount } from '../numbers';
import type { Accolade } from './feedback';

/** `left` is the part of the multiplier's time that remains. */
export const Multiplier = memo(({ multiplier, left }: { multiplier: number; left: number }) => (
  <div class="combo">
    <b key={multiplier} class="numeral">
      ×{multiplier}
    </b>
    <span class="label">Score multiplier</span>
    <div class="bar" role="meter" aria-label="Multiplier" aria-valuenow={Math.round(left * 100)}>
      <i style={{ transform: `scaleX(${left})` }} />
    </div>
  </div>
));

export function AccoladeCallout({ accolade, opacity }: { accolade: Accolade; opacity: number }) {
  return (
    <div class={`accolade accolade-${accolade.style}`} role="status" style={{ opacity }}>
      <b class="numeral">{accolade.title}</b>
      <p>
        <span class="label">{accolade.detail}</span>
        {accolade.points > 0 && <b class="numeral">+{formatCount(accolade.points)}</b>}
      </p>
    </div>
  );
}
