import './card.css';
import { GAMBITS_TO_PROMOTE, type GambitId, type GambitLook } from '../../game/view/gambit-view';
import type { PlayerView } from '../../game/view/world-view';
import { Icon } from '../icons';
import { KeyCap, usePrompts } from '../key-cap';
import { GambitIcon } from './build';
import { looksOf, progressIn } from './families';

function Face({ look, gambits }: { look: GambitLook; gambits: readonly GambitId[] }) {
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
        <span class="label">Price</span> {look.price}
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
  /** The place of the card that is taken, until the game has heard of it. */
  taken?: unknown;
  /** Gives what a press of the card does. Without it the cards are only shown. */
  pressOf?: (place: number) => () => void;
}

export function Cards({ player: { offer, gambits }, taken, pressOf }: CardsProps) {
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
              <Face look={look} gambits={gambits} />
              {hasKeys && <KeyCap control={`Digit${place + 1}`} />}
            </button>
          ) : (
            <div class="card">
              <Face look={look} gambits={gambits} />
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
