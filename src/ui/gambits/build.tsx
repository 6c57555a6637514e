// The gambits that a golem holds: as icons in a fight, and in full in the menus.

import './build.css';
import { memo } from 'preact/compat';
import type { GambitId, GambitLook } from '../../game/view/gambit-view';
import { pricesOfRank } from '../../game/view/ranks';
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
  rank?: number;
  flashOf?: (id: GambitId) => Flash | undefined;
}

/** One tile for all of a rank's prices. */
const RankTile = memo(({ rank, strength = 0 }: { rank: number; strength?: number }) => (
  <span class="gambit-tile rank-tile" role="img" aria-label={`Rank ${rank}`}>
    <i data-price style={{ opacity: strength }} />
    <b class="numeral">{rank}</b>
  </span>
));

export function BuildIcons({ gambits, rank, flashOf }: BuildProps) {
  if (gambits.length === 0 && !rank) return null;
  const rankFlashes = pricesOfRank(rank).map((id) => flashOf?.(id));
  const strength = Math.max(
    0,
    ...rankFlashes.map((flash) => (flash?.isPrice ? flash.strength : 0)),
  );
  return (
    <div class="build-icons" role="group" aria-label="Gambits">
      {rank && <RankTile rank={rank} strength={strength} />}
      {looksOf(gambits).map((look) => (
        <Tile key={look.id} look={look} {...flashOf?.(look.id)} />
      ))}
    </div>
  );
}

export function BuildList(props: Partial<BuildProps> & { heading?: string }) {
  const { gambits = [], rank, heading = 'Your gambits' } = props;
  if (gambits.length === 0 && !rank) return null;
  const prices = looksOf(pricesOfRank(rank)).map(({ price }) => price);
  return (
    <div class="build-list">
      <h2 class="label">{heading}</h2>
      <ul>
        {rank && (
          <li class="rank-tile">
            <RankTile rank={rank} />
            <p>
              <b>{`Rank ${rank}`}</b>
            </p>
            <p class="build-price">{prices.join(' ')}</p>
          </li>
        )}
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
