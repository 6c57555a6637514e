import './draft.css';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CARDS_IN_A_DRAFT, TICKS_PER_SECOND } from '../../game/core/command';
import type { WorldView } from '../../game/view/world-view';
import { claimInput } from '../../input/router';
import { KeyCap, usePrompts } from '../key-cap';
import type { ShownLesson } from '../lessons/course';
import { useMashGuard } from '../menus/use-mash-guard';
import type { DraftView } from '../model';
import { visibleFraction } from '../numbers';
import type { Seat } from '../party';
import { BuildIcons } from './build';
import { Cards } from './card';

const DECLINE_KEY = CARDS_IN_A_DRAFT + 1;
const HURRY_SECONDS = 5;

function digitOf({ code }: KeyboardEvent): string | undefined {
  return /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
}

/** Moving the focus is not mashing, so a quick arrow and then a press counts. */
function canPick(event: KeyboardEvent): boolean {
  return event.key === 'Enter' || event.key === ' ' || digitOf(event) !== undefined;
}

/** The focus starts on the heading, where a jump that is left over from the fight picks nothing. */
function useDraftKeys() {
  const screen = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    screen.current?.querySelector('h1')?.focus({ preventScroll: true });

    function onKeyDown(event: KeyboardEvent): boolean {
      if (!canPick(event) || event.ctrlKey || event.metaKey || event.altKey) return false;
      if (event.repeat) {
        event.preventDefault();
        return true;
      }
      const selector = `[aria-keyshortcuts="${digitOf(event)}"]`;
      const button = screen.current?.querySelector<HTMLElement>(selector);
      button?.click();
      return Boolean(button);
    }
    const listening = new AbortController();
    claimInput('screen', { keydown: onKeyDown }, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return screen;
}

function PartyClock({ state, seats }: Pick<DraftProps, 'state' | 'seats'>) {
  const { left, total } = state.round.draft;
  if (left <= 0) return null;
  const seconds = Math.ceil(left / TICKS_PER_SECOND);
  const others = seats.filter(({ player, isLocal }) => !isLocal && player.offer.length > 0);
  const names = others.map(({ name }) => name).join(', ');
  const isLate = seconds <= HURRY_SECONDS;
  return (
    <div class="draft-clock" data-late={isLate}>
      <b class="numeral" role="timer">{`${seconds} s`}</b>
      <div class="bar" aria-hidden="true">
        <i style={{ transform: `scaleX(${visibleFraction(left, total)})` }} />
      </div>
      <p role="status">
        {isLate && 'Choose now, or you decline. '}
        {names ? 'Still choosing: ' : 'The others have chosen'}
        <bdi translate={false}>{names}</bdi>
      </p>
    </div>
  );
}

interface DraftProps {
  state: WorldView;
  seats: readonly Seat[];
  /** Without it someone else chooses, and the cards are only shown. */
  view?: DraftView | null;
  lesson?: ShownLesson | null;
}

export function Draft({ state, seats, view, lesson }: DraftProps) {
  const screen = useDraftKeys();
  const guarded = useMashGuard(canPick);
  const prompts = usePrompts();
  const player = seats.find(({ isLocal }) => isLocal)?.player;
  if (!player) return null;
  const pressOf = view ? (place: number) => guarded(() => view.choose(place)) : undefined;
  return (
    <section ref={screen} class="draft" aria-label="Draft" data-choice={view?.choice}>
      <header>
        <p class="label eyebrow">
          {state.hasWon && 'Run won · '}Round {state.round.number} cleared
        </p>
        <h1 class="heading" tabIndex={-1}>
          {view ? 'Choose a gambit' : 'The draft'}
        </h1>
        {lesson?.name === 'draft' && (
          <p class="lead" data-lesson="draft">
            <b>{lesson.task}.</b> {lesson.reason}.
          </p>
        )}
        <PartyClock state={state} seats={seats} />
      </header>
      <Cards player={player} rank={state.rank} taken={view?.choice} pressOf={pressOf} />
      <footer>
        <div class="draft-golem">
          <BuildIcons gambits={player.gambits} rank={state.rank} />
          <p class="draft-health">
            <b class="numeral">{Math.ceil(player.hp)}</b>{' '}
            <span class="label">{player.hp > 0 ? `of ${player.maxHp} HP` : 'HP: down'}</span>
          </p>
        </div>
        {view && (
          <>
            <button
              type="button"
              class="button"
              aria-keyshortcuts={`${DECLINE_KEY}`}
              onClick={guarded(() => view.choose('decline'))}
            >
              {player.hp > 0 && view.healing > 0 ? `Decline: +${view.healing} HP` : 'Decline'}
              {prompts?.device === 'keyboard' && <KeyCap control={`Digit${DECLINE_KEY}`} />}
            </button>
            <button type="button" class="button" onClick={guarded(view.pause)}>
              Pause
              {prompts && <KeyCap control={prompts.controls.pause} />}
            </button>
          </>
        )}
      </footer>
    </section>
  );
}
