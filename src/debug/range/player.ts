// Plays one trial of the range over and over, for the picture.

import { type Game, freeGame } from '../../game/game';
import type { RangeScene } from '../../game/range/scenes';
import { type Trial, type TrialRun, startTrial } from '../../game/range/trial';
import type { Tuning } from '../../game/tuning/tuning-schema';
import { add, scale, vec3 } from '../../math/vec3';
import type { Renderer } from '../../render/view';
import type { Exhibit } from '../game-link';

export interface RangeChoice {
  scene: RangeScene;
  trial: Trial;
  tuning: Tuning;
}

/** From the side, and a little from above. */
const TOWARDS_EYE = vec3(0.92, 0.36, 0.1);
const FOV_DEGREES = 60;
const DAYLIGHT = 0.42;

export class RangePlayer implements Exhibit {
  isHeld = false;
  rate = 1;
  private choice: RangeChoice;
  private run: TrialRun;

  constructor(
    private readonly renderer: Renderer,
    private readonly chosen: () => RangeChoice,
    private readonly onEnd: () => void,
  ) {
    this.choice = chosen();
    this.run = startTrial(this.choice.trial, this.choice.tuning);
  }

  game(): Game {
    return this.run.game;
  }

  speed(): number {
    return this.isHeld ? 0 : this.rate;
  }

  startOver(): void {
    freeGame(this.run.game);
    this.choice = this.chosen();
    this.run = startTrial(this.choice.trial, this.choice.tuning);
    this.renderer.reset();
  }

  tick = (): void => {
    if (this.run.isOver()) this.startOver();
    this.renderer.observe(this.run.game.state, this.run.step());
  };

  view(blend: number): ReturnType<Exhibit['view']> {
    const { scene, trial, tuning } = this.chosen();
    if (trial !== this.choice.trial || tuning !== this.choice.tuning) this.startOver();
    const eye = add(scene.center, scale(TOWARDS_EYE, scene.viewDistance));
    return {
      state: this.run.game.state,
      blend: this.isHeld ? 1 : blend,
      viewpoint: { kind: 'fixed', eye, target: scene.center, fovDegrees: FOV_DEGREES },
      timeOfDay: DAYLIGHT,
      feel: tuning.feel,
    };
  }

  close(): void {
    freeGame(this.run.game);
    this.onEnd();
  }
}
