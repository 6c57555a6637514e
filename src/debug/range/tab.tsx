import { RANGE } from '../../game/range/arena';
import { RANGE_SCENES, type RangeScene } from '../../game/range/scenes';
import { Binding } from '../binding';
import { type GameLink, SLOTS } from '../game-link';
import type { DebugHost } from '../host';
import type { Sketch } from '../layers/sketch';
import { SPEED } from '../time-bar';
import { Buttons } from '../widgets';
import { createMeasurements } from './measurements';
import { drawDistances, drawPaths } from './paths';
import { RangePlayer } from './player';
import './range.css';
import { RangeTable } from './table';

/** `onLeave` is called when the picture shows the run again. */
export function createRangeTab(host: DebugHost, link: GameLink, onLeave: () => void) {
  const measure = createMeasurements(host.tuning, host.redraw);
  let scene: RangeScene = RANGE_SCENES.Throwing;
  let [trial] = scene.trials;
  let player: RangePlayer | null = null;
  let leave: (() => void) | null = null;

  function watch(): void {
    const chosen = () => ({ scene, trial, tuning: host.tuning.current() });
    player = new RangePlayer(host.renderer, chosen, () => {
      player = leave = null;
      onLeave();
    });
    leave = link.exhibit(RANGE, player);
  }

  function chooseScene(chosen: RangeScene): void {
    scene = chosen;
    [trial] = scene.trials;
  }

  function togglePause(): void {
    if (player) player.isHeld = !player.isHeld;
  }

  function stepForward(): void {
    if (!player) return;
    player.isHeld = true;
    player.tick();
  }

  /** In the place of the run's controls of time. */
  function Controls() {
    return (
      <>
        <Buttons>
          <button onClick={() => player?.startOver()}>Again</button>
          <button class="debug-main" title="Pause or run (T)" onClick={togglePause}>
            {player?.isHeld ? 'Run' : 'Pause'}
          </button>
          <button title="One tick on (.)" onClick={stepForward}>
            Step ›
          </button>
        </Buttons>
        <Binding
          value={player?.rate ?? 1}
          params={SPEED}
          onChange={(rate) => void (player && (player.rate = rate))}
        />
        <Buttons>
          <button onClick={() => leave?.()}>Back to the run</button>
        </Buttons>
      </>
    );
  }

  function Panel() {
    const rows = scene.trials.map((it) => ({
      trial: it,
      A: measure(it, 'A'),
      B: measure(it, 'B'),
    }));
    return (
      <>
        <Buttons>
          {Object.entries(RANGE_SCENES).map(([title, it]) => (
            <button aria-pressed={it === scene} onClick={() => chooseScene(it)}>
              {title}
            </button>
          ))}
        </Buttons>
        {!player && (
          <Buttons>
            <button class="debug-main" title="Your run waits as it is" onClick={watch}>
              Watch on the range
            </button>
          </Buttons>
        )}
        <p class="debug-how-to">{scene.help} Click a row to choose the one to watch.</p>
        <RangeTable
          rows={rows}
          hasTargets={scene.hasTargets}
          chosen={trial}
          onChoose={(it) => (trial = it)}
        />
        {scene.hasTargets && (
          <p class="debug-how-to">
            Flight, impulse and damage are of the first touch: the floor, if a throw falls short.
            Knock is how far the target moves.
          </p>
        )}
      </>
    );
  }

  function draw(sketch: Sketch): void {
    if (!player) return;
    drawDistances(sketch, scene);
    for (const slot of SLOTS) {
      const measurement = measure(trial, slot);
      if (measurement) drawPaths(sketch, slot, measurement);
    }
  }

  return {
    Panel,
    Controls,
    draw,
    /** By `event.code`. */
    keys: { KeyT: togglePause, Period: stepForward, Comma: () => undefined },
    /** Null unless the picture shows the range. */
    game: () => player?.game() ?? null,
    leave: () => leave?.(),
  };
}
