import './lobby.css';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ArenaMap } from '../arena-map';
import { optionsOf } from '../controls/control';
import { Choice } from '../controls/control-row';
import { Button, Menu } from '../menus/menu';
import { cssColorOf } from '../party';
import { DIFFICULTY_LABELS, MODE_LABELS, MODE_NAMES, rankSuffix } from '../saves/model';
import { Invitation, JoinField, NameField } from './fields';
import type { LobbyActions, LobbyView, Seat } from './model';

interface LobbyProps {
  view: LobbyView;
  actions: LobbyActions;
}

function GolemHead() {
  return (
    <svg viewBox="0 0 48 44" aria-hidden>
      <path d="M3 0l5 11 7 3-5 8-8-8zM45 0l-5 11-7 3 5 8 8-8z" fill="currentColor" />
      <path
        d="M17 12h14l8 9-3 16-7 6H19l-7-6-3-16z"
        fill="#3a4270"
        stroke="currentColor"
        stroke-width="1.4"
      />
      <path d="M14 24l8 3v3l-7-1zM34 24l-8 3v3l7-1zM22 35h4l-2 5z" fill="currentColor" />
    </svg>
  );
}

function captionOf({ isHost, isSelf, pingMs }: Seat): string {
  const ping = pingMs !== null && `${Math.round(pingMs)} ms`;
  return [isSelf && 'You', isHost ? 'Host' : ping].filter(Boolean).join(' · ');
}

function Seats({ seats }: Pick<LobbyView, 'seats'>) {
  return (
    <ul class="lobby-seats" aria-label="Players">
      {seats.map((seat, index) => (
        <li
          key={index}
          class={seat ? 'lobby-seat' : 'lobby-seat lobby-seat-free'}
          style={{ '--golem': seat ? cssColorOf(index) : 'var(--mist)' }}
        >
          <GolemHead />
          <b dir="auto" translate={!seat}>
            {seat ? seat.name : 'Free'}
          </b>
          {seat && <span class="label">{captionOf(seat)}</span>}
        </li>
      ))}
    </ul>
  );
}

function Plan({ view: { plan, isHost }, actions }: LobbyProps) {
  if (!plan) return null;
  const options = optionsOf(DIFFICULTY_LABELS, plan.difficulty, actions.chooseDifficulty);
  const modes = optionsOf(MODE_LABELS, plan.mode, actions.chooseMode);
  return (
    <div class="lobby-plan">
      <ArenaMap arena={plan.arena} />
      <b>{plan.arena.name + rankSuffix(plan.rank)}</b>
      {isHost && <Button label="Next arena" onPress={actions.chooseNextArena} />}
      {isHost && (
        <div class="lobby-choices">
          <Choice kind="choice" name="mode" label="Mode" options={modes} />
          <Choice kind="choice" name="difficulty" label="Difficulty" options={options} />
        </div>
      )}
      {!isHost && (
        <span class="label">
          {MODE_NAMES[plan.mode]} · {plan.difficulty}
        </span>
      )}
    </div>
  );
}

export function Lobby({ view, actions }: LobbyProps) {
  const { hasFailed, isHost, canJoinRun } = view;
  const buttons = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const isTyping = document.activeElement?.matches('[name=player-name]');
    if (hasFailed || (canJoinRun && !isTyping)) buttons.current?.querySelector('button')?.focus();
  }, [hasFailed, canJoinRun]);

  return (
    <Menu name="lobby" label="Play together">
      <header>
        <h1 class="heading">Play together</h1>
        <p class={`lead lobby-status ${view.isWarning ? 'lobby-failure' : ''}`} role="status">
          {view.status}
        </p>
      </header>
      {!hasFailed && <Invitation key={view.code} link={view.link} code={view.code} />}
      {!hasFailed && <Seats seats={view.seats} />}
      <Plan view={view} actions={actions} />
      <div class="lobby-pair">
        <NameField
          name={view.name}
          maxLength={view.maxNameLength}
          rename={actions.rename}
          onEnter={canJoinRun ? actions.joinRun : undefined}
        />
        <JoinField join={actions.join} />
      </div>
      <div ref={buttons} class="buttons">
        {(hasFailed || isHost) && (
          <button
            type="button"
            class="button button-main"
            onClick={hasFailed ? actions.retry : actions.start}
          >
            {hasFailed ? 'Try again' : 'Start'}
          </button>
        )}
        {canJoinRun && <Button label="Join the run" control="Enter" onPress={actions.joinRun} />}
        <Button label="Back" onPress={actions.close} />
      </div>
    </Menu>
  );
}
