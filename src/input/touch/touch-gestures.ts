// What two fingers do together, for the cameras of photo mode and the editor.

import { wrapAngle } from '../../math/trig';

interface Spot {
  clientX: number;
  clientY: number;
}

/** One finger went `from` a spot `to` another, while the `other` stayed. */
export function pinchOf(from: Spot, to: Spot, other: Spot) {
  const gapOf = (spot: Spot) =>
    Math.max(Math.hypot(spot.clientX - other.clientX, spot.clientY - other.clientY), 1);
  const angleOf = (spot: Spot) =>
    Math.atan2(spot.clientY - other.clientY, spot.clientX - other.clientX);
  return {
    /** The new gap over the old. */
    spread: gapOf(to) / gapOf(from),
    /** Clockwise, in radians. */
    twist: wrapAngle(angleOf(to) - angleOf(from)),
  };
}
