import './card.css';
import { GAMBITS_TO_PROMOTE, type GambitId, type GambitLook } from '../../game/view/gambit-view';
import { pricesOfRank } from '../../game/view/ranks';
import type { PlayerView } from '../../game/view/world-view';
import { Icon } from '../icons';
import { KeyCap, usePrompts } from '../key-cap';
import { GambitIcon } from './build';
import { looksOf, progressIn } from './families';

interface FaceProps {
  look: GambitLook;
  gambits: readonly GambitId[];
  rank?: number;
}

function Face({ look, gambits, rank }: FaceProps) {
  const isPaid = pricesOfRank(rank).includes(look.id);
  const { held, promotion } = progressIn(look.family, gambits);
  const isPromoted = held === GAMBITS_TO_PROMOTE;
  const pips = Array.from({ length: GAMBITS_TO_PROMOTE }, (_, place) => (
    <i key={place} data-pip={place < held ? 'held' : place === held ? 'next' : 'none'} />
  ));
  return (
    <>
      <span class="card-art">
        <GambitIcon look={look} />
      </span>
      <b class="card-name">{look.name}</b>{' '}
      <span class="card-family label">
        <Icon name={look.family} />
        {look.family} <span class="card-pips">{pips}</span>{' '}
        <span class="card-progress">
          {isPromoted ? 'Promoted' : `${held + 1} of ${GAMBITS_TO_PROMOTE} to promote`}
        </span>
      </span>{' '}
      <span class="card-line card-boon">
        <span class="label">Boon</span> {look.boon}
      </span>{' '}
      <span class="card-line card-price">
        <span class="label">{isPaid ? 'Paid by your rank' : 'Price'}</span> {look.price}
      </span>{' '}
      {promotion && (
        <span class="card-line card-promotion">
          <span class="label">Promotion: {promotion.name}</span> {promotion.boon}
        </span>
      )}
    </>
  );
}

interface CardsProps {
  player: PlayerView;
  rank?: number;
  /** The place of the card that is taken, until the game has heard of it. */
  taken?: unknown;
  /** Gives what a press of the card does. Without it the cards are only shown. */
  pressOf?: (place: number) => () => void;
}

export function Cards({ player: { offer, gambits }, rank, taken, pressOf }: CardsProps) {
  const hasKeys = usePrompts()?.device === 'keyboard';
  return (
    <ul class="cards" aria-label="Cards">
      {looksOf(offer).map((look, place) => (
        <li key={look.id} data-family={look.family} style={{ '--place': place }}>
          {pressOf ? (
            <button
              type="button"
              class="card"
              data-taken={taken === place}
              aria-keyshortcuts={`${place + 1}`}
              onClick={pressOf(place)}
            >
              <Face {...{ look, gambits, rank }} />
              {hasKeys && <KeyCap control={`Digit${place + 1}`} />}
            </button>
          ) : (
            <div class="card">
              <Face {...{ look, gambits, rank }} />
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
