#include "chunks/noise"
#include "chunks/ground"
#include "chunks/math"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in float rise;
in vec2 outward;
flat in float toothCount;

void main() {
  float streaks = texture(solidNoise, vec3(worldPosition.xz * 0.3, rise * 0.08 - seconds * 0.4)).r;
  float around = atan(outward.y, outward.x + 1e-6) / TURN * toothCount;
  float foot = exp(-abs(rise) * 14.0) * 1.5;
  float wake = square(1.0 + min(rise, 0.0)) * step(rise, 0.0) * streaks * 0.4;
  // The crest is drawn sharply, because it shows how high to jump.
  float crest = falloff(0.02, 0.08, abs(rise - 0.92));
  // No other hazard has teeth.
  float teeth = smoothstep(0.0, 0.08, abs(fract(around) - 0.5) * 1.8 - rise);
  float wall = step(0.0, rise) * (teeth * (0.8 + square(streaks)) + crest * 2.5);
  float isOverFloor = groundAt(worldPosition.xz).r;
  #ifdef THROUGH_COVER
  float shown = saturate(wall) * isOverFloor;
  outputGlow(DANGER * shown * 0.3, shown * 0.35);
  #else
  vec3 light = DANGER * (foot + wake + wall) + crest * 0.12;
  outputGlow(light * isOverFloor, max(step(0.0, rise) * 0.8, wake) * isOverFloor);
  #endif
}
