import './clip.css';
import { TICKS_PER_SECOND, TICK_SECONDS } from '../../game/core/command';
import type { GiantPiece } from '../../game/view/names';
import type { SliderControl } from '../controls/control';
import { ControlRow } from '../controls/control-row';
import { ProgressPanel } from '../controls/progress-panel';
import { KeyCap } from '../key-cap';
import { formatDuration } from '../numbers';
import { CameraTool, PlayTool, Tool, ViewerFrame, type ViewerProps } from './viewer-screen';

interface Span {
  from: number;
  ticks: number;
}

interface MomentFacts {
  fallenBoss: GiantPiece | null;
  kills: number;
  physicsKills: number;
  hasChain: boolean;
}

interface ClipProps {
  viewer: ViewerProps;
  span: Span;
  /** Given while the span is the run's best moment. */
  moment: MomentFacts | undefined;
  sizeName: string;
  actions: {
    setSpan: (change: Partial<Span>) => void;
    chooseBest: () => void;
    nextSize: () => void;
    save: () => void;
  };
}

export interface ClipProgress {
  stage: keyof typeof STAGES;
  fraction: number;
}

const STAGES = { seeking: 'Finding the moment', drawing: 'Drawing', mixing: 'Mixing the sound' };
const STEP = TICKS_PER_SECOND / 2;
const MAX_TICKS = 30 * TICKS_PER_SECOND;

function headlineOf({ fallenBoss, kills, physicsKills, hasChain }: MomentFacts): string | null {
  if (fallenBoss) return `The ${fallenBoss} falls`;
  if (physicsKills > 1) return `${physicsKills} physics kills`;
  if (hasChain) return 'A chain reaction';
  if (kills > 1) return `${kills} bots down`;
  return physicsKills > 0 ? 'A physics kill' : null;
}

const tenthsIn = (ticks: number) => Math.round(ticks * TICK_SECONDS * 10);
const timeAt = (ticks: number) => `${formatDuration(tenthsIn(ticks) / 10)}.${tenthsIn(ticks) % 10}`;
/** A slider's end, which reaches at least this far. */
const stepsUpTo = (ticks: number) => Math.max(Math.ceil(ticks / STEP), 1) * STEP;

function slidersOf({ viewer, span, actions }: ClipProps): SliderControl[] {
  const slider = { kind: 'slider', step: STEP } as const;
  return [
    {
      ...slider,
      name: 'clip-start',
      label: 'Start',
      value: span.from,
      min: 0,
      max: stepsUpTo(viewer.ticks - span.ticks),
      readout: timeAt(span.from),
      onChange: (from) => actions.setSpan({ from }),
    },
    {
      ...slider,
      name: 'clip-length',
      label: 'Length',
      value: span.ticks,
      min: STEP,
      max: Math.max(stepsUpTo(Math.min(viewer.ticks, MAX_TICKS)), 2 * STEP),
      readout: `${tenthsIn(span.ticks) / 10} s`,
      onChange: (ticks) => actions.setSpan({ ticks }),
    },
  ];
}

export function ClipScreen(props: ClipProps) {
  const { viewer, span, moment, actions } = props;
  const played = Math.min(Math.max((viewer.tick - span.from) / span.ticks, 0), 1);
  return (
    <ViewerFrame
      viewer={viewer}
      label="Clip"
      eyebrow={`${moment ? 'Best moment' : 'Clip'} · ${timeAt(span.from)} to ${timeAt(span.from + span.ticks)}`}
      heading={(moment && headlineOf(moment)) ?? viewer.arenaName}
    >
      <div class="viewer-deck clip-deck">
        <i class="clip-played" style={{ scale: `${played.toFixed(2)} 1` }} />
        <div class="clip-controls">
          {slidersOf(props).map((control) => (
            <ControlRow key={control.name} control={control} />
          ))}
        </div>
        <div class="buttons">
          <Tool name="save-video" isMain onPress={actions.save}>
            Save video
          </Tool>
          <PlayTool {...viewer} />
          <CameraTool {...viewer} />
          <Tool name="size" onPress={actions.nextSize}>
            <span class="label">Size</span> {props.sizeName}
          </Tool>
          <Tool name="best-moment" onPress={actions.chooseBest}>
            Best moment
          </Tool>
          <Tool name="back" onPress={viewer.actions.back}>
            Back <KeyCap control="Escape" />
          </Tool>
        </div>
      </div>
    </ViewerFrame>
  );
}

export function ClipSaving({ stage, fraction, cancel }: ClipProgress & { cancel: () => void }) {
  return (
    <ProgressPanel
      name="clip"
      label="Saving video"
      status={STAGES[stage]}
      fraction={fraction}
      onCancel={cancel}
    />
  );
}
