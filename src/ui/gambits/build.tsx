// The gambits that a golem holds: as icons in a fight, and in full in the menus.

import './build.css';
import { memo } from 'preact/compat';
import type { GambitId, GambitLook } from '../../game/view/gambit-view';
import { looksOf } from './families';

export function GambitIcon({ look }: { look: GambitLook }) {
  return (
    <svg class="gambit-icon" viewBox="-1 -1 34 34" aria-hidden="true">
      <path d={look.icon} />
    </svg>
  );
}

interface Flash {
  /** From 1 as the gambit acts, down to 0. */
  strength: number;
  isPrice: boolean;
}

const Tile = memo(({ look, strength = 0, isPrice }: { look: GambitLook } & Partial<Flash>) => (
  <span
    class="gambit-tile"
    data-family={look.family}
    data-promotion={look.price === null}
    role="img"
    aria-label={look.name}
  >
    <i data-price={isPrice} style={{ opacity: strength }} />
    <GambitIcon look={look} />
  </span>
));

interface BuildProps {
  gambits: readonly GambitId[];
  flashOf?: (id: GambitId) => Flash | undefined;
}

export function BuildIcons({ gambits, flashOf }: BuildProps) {
  if (gambits.length === 0) return null;
  return (
    <div class="build-icons" role="group" aria-label="Gambits">
      {looksOf(gambits).map((look) => (
        <Tile key={look.id} look={look} {...flashOf?.(look.id)} />
      ))}
    </div>
  );
}

export function BuildList({ gambits = [] }: Partial<BuildProps>) {
  if (gambits.length === 0) return null;
  return (
    <div class="build-list">
      <h2 class="label">Your gambits</h2>
      <ul>
        {looksOf(gambits).map((look) => (
          <li key={look.id} data-family={look.family}>
            <Tile look={look} />
            <p>
              <b>{look.name}</b>{' '}
              <span class="label">
                {look.family}
                {look.price === null && ' promotion'}
              </span>
            </p>
            <p>
              {look.boon} {look.price && <span class="build-price">Price: {look.price}</span>}
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
}
