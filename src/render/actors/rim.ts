import type { FrameContext } from '../frame-context';
import type { Drawing } from '../gpu/drawing';

const RIM = { radians: 0.0062, leastPixels: 2.4 };

/** Swells a model that is drawn with SILHOUETTE, by as much on screen at any distance. */
export function fitRim(drawing: Drawing, { pixelRadians }: FrameContext): void {
  drawing.setUniform('rimAngle', [Math.max(RIM.radians, RIM.leastPixels * pixelRadians), 0, 0, 0]);
}
