import './theme.css';
import './phones.css';
import './page/translation';
import { render } from 'preact';
import type { GameEvent } from '../game/core/events';
import type { WorldView } from '../game/view/world-view';
import { letSecondFingersTap } from './controls/second-finger';
import { keepScrollsOffSliders } from './controls/slider-touch';
import { Waiting } from './coop/shared-run';
import { Draft } from './gambits/draft';
import { createFeedback, noteEvents } from './hud/feedback';
import { Hud } from './hud/hud';
import { Party } from './hud/party';
import { findThreats } from './hud/threats';
import { PromptsContext } from './key-cap';
import { LessonCard } from './lessons/lesson-card';
import { focusLink } from './menus/links';
import { Loading } from './menus/loading';
import { Pause } from './menus/pause';
import { Summary } from './menus/summary';
import { Title } from './menus/title';
import { Victory } from './menus/victory';
import type { Projector, Prompts, SubScreenView, UiModel } from './model';
import { type Notice, noticesAfter, withNotice } from './notice-list';
import { Notices } from './notices';
import { watchOverlay } from './overlay';
import { ownEvents } from './own-events';
import { seatsOf } from './party';
import { PracticeBadge } from './practice-badge';
import { showScrollSigns } from './scroll-signs';
import { TouchControls } from './touch/touch-controls';

export interface Ui {
  /** Forgets the callouts, for a new run. */
  reset(): void;
  /** Call it after every tick, drawn or not. */
  observe(state: WorldView, events: readonly GameEvent[], playerIndex?: number): void;
  /** Says what is drawn from now on. With null the page stays as it is. */
  follow(source: (() => UiModel) | null): void;
  /** Draws the page now. */
  refresh: () => void;
  /** What shaders are to draw below the page as it now is. `seconds` runs on through a pause. */
  overlay: ReturnType<typeof watchOverlay>;
  /** Shows a line of plain text for a while, from the next draw on. It replaces its topic's last. */
  notify: (text: string, topic?: Notice['topic']) => void;
  /** A short notice of good news. */
  callOut(title: string, text: string, seconds: number): void;
  /** Call it for every frame, in a pause too. A hidden page has none, so it misses no notice. */
  ageNotices(frameSeconds: number): void;
  /** Starts afresh with no animation, focus or notice, so that pixels repeat exactly. */
  freeze(): void;
}

function subScreenOf({ label, content, close }: SubScreenView) {
  return content() ?? <Loading label={label} onBack={close} />;
}

/** The victory or the draft, which take the place of the HUD. */
function questionOf(model: UiModel) {
  const { state, playerIndex = 0, playOn, shared, progress, actions } = model;
  if (model.screen !== 'hud' || !(playOn || state.players[playerIndex]?.offer.length)) return null;
  const seats = seatsOf(state, playerIndex, model.party);
  if (!playOn) return <Draft view={model.draft} lesson={model.lesson} {...{ state, seats }} />;
  const clip = actions.replay?.()?.clip;
  return (
    <Victory
      isShared={Boolean(shared)}
      leave={actions.quit}
      {...{ state, seats, progress, playOn, clip }}
    />
  );
}

export function createUi(root: HTMLElement, prompts: () => Prompts, project: Projector): Ui {
  let feedback = createFeedback();
  let notices: readonly Notice[] = [];
  let source: (() => UiModel) | null = null;
  let openLink: string | undefined;
  // Reading the window's size in a frame could force a layout.
  let aspect = root.clientWidth / root.clientHeight;
  window.addEventListener('resize', () => (aspect = root.clientWidth / root.clientHeight));
  keepScrollsOffSliders();
  letSecondFingersTap();

  function screenOf(model: UiModel) {
    const { state, best, progress, actions, party, shared, playerIndex = 0 } = model;
    const { controls } = prompts();
    if (model.ownScreen) return model.ownScreen({ ...model, feedback, controls, project, aspect });
    switch (model.screen) {
      case 'none':
        return null;
      case 'title':
        return <Title arenaName={model.arenaName} {...{ best, progress, controls, actions }} />;
      case 'paused':
        return <Pause roomCode={shared?.code} {...{ state, playerIndex, controls, actions }} />;
      case 'over':
        return (
          <Summary
            isNewBest={model.isNewBest}
            speedPercent={model.speedPercent}
            {...{ state, playerIndex, party, shared, best, progress, actions }}
          />
        );
      case 'hud': {
        const threats = findThreats(state, project, aspect, playerIndex);
        // The HP pips lie elsewhere for touch, and are measured only when they are new.
        return (
          <Hud
            key={Number(prompts().device === 'touch')}
            hint={model.hint}
            knowsRings={model.knowsRings}
            winningRound={model.winningRound}
            {...{ state, playerIndex, feedback, threats, controls }}
          >
            {(state.players.length > 1 || shared) && (
              <Party seats={seatsOf(state, playerIndex, party)} project={project} aspect={aspect} />
            )}
          </Hud>
        );
      }
    }
  }

  function draw(model: UiModel): void {
    const question = questionOf(model);
    const page = (
      <PromptsContext.Provider value={prompts()}>
        {model.subScreen ? subScreenOf(model.subScreen) : (question ?? screenOf(model))}
        {model.screen === 'hud' && !question && model.lesson && (
          <LessonCard lesson={model.lesson} project={project} />
        )}
        {model.touch && (
          <TouchControls {...model.touch} state={model.state} playerIndex={model.playerIndex} />
        )}
        {model.practice && !model.subScreen && <PracticeBadge {...model.practice} />}
        {model.screen === 'hud' && model.shared && <Waiting words={model.shared.waiting} />}
        <Notices notices={notices} />
      </PromptsContext.Provider>
    );
    render(page, root);
    if (openLink && !model.subScreen) focusLink(root, openLink);
    openLink = model.subScreen?.label;
    showScrollSigns(root);
  }

  return {
    follow: (next) => void (source = next),
    refresh: () => void (source && draw(source())),
    overlay: watchOverlay(root),
    reset() {
      feedback = createFeedback();
    },
    observe(state, events, playerIndex = 0) {
      noteEvents(feedback, state.tick, ownEvents(state, events, playerIndex));
    },
    notify(text, topic) {
      notices = withNotice(notices, text, topic);
    },
    callOut(title, text, secondsLeft) {
      notices = withNotice(notices, text, title, { title, secondsLeft });
    },
    ageNotices(frameSeconds) {
      notices = noticesAfter(notices, frameSeconds);
    },
    freeze() {
      feedback = createFeedback();
      notices = [];
      document.documentElement.classList.add('still');
      root.inert = true;
      render(null, root);
    },
  };
}
