// Decides how time passes while the overlay is open, and passes edits on to the timeline.

import type { GameEvent } from '../game/core/events';
import type { Edit } from '../game/edits/edits';
import { type SavedGame, restoreGame } from '../game/snapshot';
import { tuningAt } from '../game/tuning/difficulty';
import {
  changeTuning,
  countChanges,
  countRuleChanges,
  tuningDifference,
} from '../game/tuning/tuning';
import type { Tuning } from '../game/tuning/tuning-schema';
import type { GameLink } from './game-link';
import { Ghosts } from './ghosts';
import { REWIND_TICKS, type Timeline, startTimeline } from './timeline';

type TickListener = (events: readonly GameEvent[], tickMs: number) => void;

/** Serves one run, from the moment when it is made. */
export class TimeMachine {
  isHeld = false;
  timeline: Timeline;
  readonly ghosts = new Ghosts();
  private tickMs = 0;

  constructor(
    private readonly link: GameLink,
    private readonly onTick: TickListener,
  ) {
    this.timeline = startTimeline({ ...link, tick: this.playTick });
  }

  private readonly playTick: GameLink['tick'] = (command) => {
    const startMs = performance.now();
    const played = this.link.tick(command);
    this.tickMs = performance.now() - startMs;
    if (played) this.ghosts.note(this.link.game().state);
    return played;
  };

  /** Holds where the recorded commands end and where the run does, as both want a look. */
  tick(): void {
    const wasRewound = this.timeline.isRewound();
    const played = this.timeline.tick();
    if (!played) return;
    this.onTick(played.events, this.tickMs);
    const hasEnded = played.events.some(({ type }) => type === 'gameOver');
    if (hasEnded || (wasRewound && !this.timeline.isRewound())) this.isHeld = true;
  }

  stepForward(): void {
    this.holdAndAssist();
    this.tick();
  }

  seek(tick: number): void {
    this.holdAndAssist();
    if (!this.timeline.isRewound()) this.ghosts.keepPaths(this.timeline.range().last);
    this.timeline.seek(tick);
    this.ghosts.startFrom(this.link.game().state.tick);
  }

  takeOver(): void {
    const wasRewound = this.timeline.isRewound();
    this.timeline.takeOver();
    if (wasRewound && this.isTuningBehind()) this.applyChosenTuning();
    this.isHeld = false;
  }

  /** Goes on from a moment of this run, however old, with the chosen tuning. */
  returnTo(save: SavedGame): void {
    const { link } = this;
    const game = restoreGame(save);
    const { tick } = game.state;
    this.ghosts.keepPaths(Math.min(link.game().state.tick, tick + REWIND_TICKS));
    this.ghosts.startFrom(tick);
    link.resume();
    link.replaceGame(game);
    link.noteGap();
    this.timeline = startTimeline({ ...link, tick: this.playTick });
    this.applyChosenTuning();
  }

  /** An edit that changes the tuning is remembered like any other choice of tuning. */
  edit(edit: Edit): void {
    const { link } = this;
    const before = link.game().tuning;
    this.timeline.edit(edit);
    if (link.game().tuning === before) return;
    const changes = tuningDifference(link.game().tuning, before);
    link.tuning.choose(changeTuning(link.tuning.current(), changes));
    this.applyChosenTuning();
  }

  /** A rewound moment has the tuning of its own time, until the designer changes something. */
  isTuningBehind(): boolean {
    return countChanges(this.wantedTuning(), this.link.game().tuning) > 0;
  }

  applyChosenTuning(): void {
    if (!this.isTuningBehind() && !this.timeline.isRewound()) return;
    const changes = tuningDifference(this.wantedTuning(), this.link.game().tuning);
    this.timeline.edit({ type: 'retune', changes });
  }

  /** A choice that changed only the feel brings in no rule, so the run still counts. */
  followChoice(before: Tuning): void {
    if (countRuleChanges(this.link.tuning.current(), before) > 0) this.applyChosenTuning();
    else this.applyChosenFeel();
  }

  applyChosenFeel(): void {
    const { feel } = tuningDifference(this.wantedTuning(), this.link.game().tuning);
    if (feel) this.timeline.edit({ type: 'retune', changes: { feel } });
  }

  private wantedTuning(): Tuning {
    return tuningAt(this.link.game().state.difficulty, this.link.tuning.current());
  }

  private holdAndAssist(): void {
    this.isHeld = true;
    this.link.resume();
    this.link.markPractice();
  }
}
