import { START_Z } from '../../game/range/arena';
import type { Measurement } from '../../game/range/measuring';
import type { RangeScene } from '../../game/range/scenes';
import { type ReadonlyVec3, UP, addScaled, vec3 } from '../../math/vec3';
import { COLORS, SLOT_COLORS } from '../colors';
import type { Slot } from '../game-link';
import type { Pen, Sketch } from '../layers/sketch';

const MARK = { every: 5, farthest: 35, halfWidth: 2.5 };
/** B's lines lie on A's where they agree, so A's are the wider. */
const WIDTHS = { A: 5, B: 2 };
const LABEL_LIFTS = { A: 1.8, B: 0.7 };

function trace(sketch: Sketch, path: readonly ReadonlyVec3[], pen: Pen): void {
  path.forEach((to, index) => sketch.line(path[index - 1] ?? to, to, pen));
}

export function drawDistances(sketch: Sketch, { center }: RangeScene): void {
  for (let metres = 0; metres <= MARK.farthest; metres += MARK.every) {
    const end = (side: number) => vec3(center.x + side * MARK.halfWidth, 0, START_Z - metres);
    sketch.line(end(-1), end(1), { color: COLORS.white, opacity: 0.4 });
    sketch.label(`${metres} m`, end(2), COLORS.white);
  }
}

export function drawPaths(sketch: Sketch, slot: Slot, measurement: Measurement): void {
  const { path, targetPaths, touch } = measurement;
  const pen = { color: SLOT_COLORS[slot], width: WIDTHS[slot] };
  trace(sketch, path, pen);
  for (const targetPath of targetPaths) {
    trace(sketch, targetPath, { ...pen, opacity: 0.45 });
    const end = targetPath.at(-1);
    if (end) sketch.shape({ type: 'ball', radius: 0.3 }, { position: end }, { ...pen, width: 2 });
  }
  if (!touch) return;
  sketch.star(touch, 0.35, pen);
  sketch.label(slot, addScaled(touch, UP, LABEL_LIFTS[slot]), pen.color);
}
