#include "chunks/noise"
#include "chunks/ground"
#include "chunks/math"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in float rise;

void main() {
  float streaks = texture(solidNoise, vec3(worldPosition.xz * 0.3, rise * 0.08 - seconds * 0.4)).r;
  float foot = exp(-abs(rise) * 9.0) * 3.0;
  float wake = square(1.0 + min(rise, 0.0)) * step(rise, 0.0) * streaks * 0.7;
  // The crest is drawn sharply, because it shows how high to jump.
  float wall =
    step(0.0, rise) * (square(streaks) * 2.0 + falloff(0.02, 0.08, abs(rise - 0.92)) * 4.0);
  float isOverFloor = groundAt(worldPosition.xz).r;
  outputGlow(
    DANGER * (foot + wake + wall) * isOverFloor,
    saturate(wall + wake) * 0.45 * isOverFloor
  );
}
