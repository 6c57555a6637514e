import './viewer.css';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { WorldView } from '../../game/view/world-view';
import { Cards } from '../gambits/card';
import { KeyCap, KeyCaps, usePrompts } from '../key-cap';
import { formatCount } from '../numbers';
import { MODE_NAMES } from '../saves/model';
import { Timeline, type TimelineMark } from './timeline';

export interface ViewerActions {
  togglePlay: () => void;
  seek: (tick: number) => void;
  skip: (direction: -1 | 1) => void;
  nextSpeed: () => void;
  nextCamera: () => void;
  photo: () => void;
  clip: () => void;
  save: () => void;
  back: () => void;
}

export interface ViewerProps {
  state: WorldView;
  arenaName: string;
  /** Why what is shown cannot be taken for the truth. */
  doubt: string | null;
  tick: number;
  ticks: number;
  marks: readonly TimelineMark[];
  isPlaying: boolean;
  isSeeking: boolean;
  /** It plays, and nobody has touched a control for a while. */
  isIdle: boolean;
  speed: number;
  /** The golem that the camera follows, or null while it is free. */
  followed: number | null;
  keys: Record<'play' | 'camera' | 'photo', string>;
  actions: ViewerActions;
}

const GLYPHS = {
  play: 'M5 2l14 8-14 8z',
  pause: 'M4 2h4v16H4zM12 2h4v16h-4z',
  back: 'M10 3v14L1 10zM19 3v14l-9-7z',
  forward: 'M1 3v14l9-7zM10 3v14l9-7z',
};

function Glyph({ name }: { name: keyof typeof GLYPHS }) {
  return (
    <svg class="viewer-glyph" viewBox="0 0 20 20" aria-hidden="true">
      <path d={GLYPHS[name]} />
    </svg>
  );
}

interface ToolProps {
  name: string;
  /** For one that shows only a glyph. */
  label?: string;
  /** It takes the focus when the screen opens. */
  isMain?: boolean;
  onPress: () => void;
  children: ComponentChildren;
}

export function Tool({ name, label, isMain, onPress, children }: ToolProps) {
  const look = isMain ? 'button button-main' : 'button';
  return (
    <button type="button" class={look} name={name} aria-label={label} onClick={onPress}>
      {children}
    </button>
  );
}

function FlightHint() {
  const prompts = usePrompts();
  if (!prompts) return null;
  const { forward, left, back, right } = prompts.controls;
  const words = {
    keyboard: 'Fly · Drag to look',
    pad: 'Fly · The other stick looks',
    touch: 'Drag to look · Pinch to fly',
  };
  return (
    <p class="viewer-hint">
      <KeyCaps controls={[forward, left, back, right]} />
      <span class="label">{words[prompts.device]}</span>
    </p>
  );
}

function Standing({ state, followed }: Pick<ViewerProps, 'state' | 'followed'>) {
  const player = state.players[followed ?? 0];
  const counts = [
    ['Round', state.round.number],
    ['Score', formatCount(state.score)],
    ['HP', Math.ceil(player?.hp ?? 0)],
  ] as const;
  return (
    <div class="viewer-standing">
      {counts.map(([name, value]) => (
        <p key={name}>
          <span class="label">{name}</span> <b class="numeral">{value}</b>
        </p>
      ))}
    </div>
  );
}

function cameraName({ state, followed }: ViewerProps): string {
  if (followed === null) return 'Free';
  return state.players.length > 1 ? `Golem ${followed + 1}` : 'Golem';
}

export function PlayTool({ isPlaying, keys, actions, isMain }: ViewerProps & { isMain?: boolean }) {
  return (
    <Tool
      name="play"
      label={isPlaying ? 'Pause' : 'Play'}
      isMain={isMain}
      onPress={actions.togglePlay}
    >
      <Glyph name={isPlaying ? 'pause' : 'play'} />
      <KeyCap control={keys.play} />
    </Tool>
  );
}

export function CameraTool(props: ViewerProps) {
  return (
    <Tool name="camera" onPress={props.actions.nextCamera}>
      <span class="label">View</span> {cameraName(props)} <KeyCap control={props.keys.camera} />
    </Tool>
  );
}

interface FrameProps {
  viewer: ViewerProps;
  label: string;
  eyebrow: string;
  heading: string;
  children: ComponentChildren;
}

/** What stands around the controls of the viewer, and of a clip. */
export function ViewerFrame({ viewer, label, eyebrow, heading, children }: FrameProps) {
  const { state, followed, isSeeking } = viewer;
  const screen = useRef<HTMLElement>(null);
  useLayoutEffect(() => screen.current?.querySelector<HTMLElement>('.button-main')?.focus(), []);

  return (
    <section
      ref={screen}
      class={viewer.isIdle ? 'viewer viewer-idle' : 'viewer'}
      aria-label={label}
    >
      <header>
        <div class="viewer-title">
          <p class="label eyebrow">{eyebrow}</p>
          <h1>{heading}</h1>
        </div>
        <Standing state={state} followed={followed} />
        <p class="viewer-doubt" role="status">
          {viewer.doubt}
        </p>
      </header>
      {isSeeking && <p class="viewer-hint label">Seeking…</p>}
      {followed === null && !isSeeking && <FlightHint />}
      {children}
    </section>
  );
}

export function ViewerScreen(props: ViewerProps) {
  const { state, tick, ticks, marks, followed, keys, actions } = props;
  const golem = followed === null ? undefined : state.players[followed];
  const facts = [
    'Replay',
    state.difficulty,
    MODE_NAMES[state.mode],
    state.isPractice && 'Practice',
  ];

  return (
    <ViewerFrame
      viewer={props}
      label="Replay"
      eyebrow={facts.filter(Boolean).join(' · ')}
      heading={props.arenaName}
    >
      {golem && golem.offer.length > 0 && !props.isSeeking && <Cards player={golem} />}
      <div class="viewer-deck">
        <Timeline {...{ tick, ticks, marks }} seek={actions.seek} skip={actions.skip} />
        <div class="buttons">
          <PlayTool {...props} isMain />
          <Tool name="earlier" label="5 seconds back" onPress={() => actions.skip(-1)}>
            <Glyph name="back" />
          </Tool>
          <Tool name="later" label="5 seconds on" onPress={() => actions.skip(1)}>
            <Glyph name="forward" />
          </Tool>
          <Tool name="speed" onPress={actions.nextSpeed}>
            <span class="label">Speed</span> {props.speed}×
          </Tool>
          <CameraTool {...props} />
          <Tool name="photo" onPress={actions.photo}>
            Photo <KeyCap control={keys.photo} />
          </Tool>
          <Tool name="clip" onPress={actions.clip}>
            Clip
          </Tool>
          <Tool name="save" onPress={actions.save}>
            Save
          </Tool>
          <Tool name="back" onPress={actions.back}>
            Back <KeyCap control="Escape" />
          </Tool>
        </div>
      </div>
    </ViewerFrame>
  );
}
