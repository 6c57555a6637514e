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
  float crest = smoothstep(0.8, 0.86, rise);
  // No other hazard has teeth. Their white edge parts them from lit squares.
  float inTooth = abs(fract(around) - 0.5) * 1.7 - rise;
  float teeth = smoothstep(0.0, 0.06, inTooth);
  float edge = falloff(0.05, 0.11, abs(inTooth)) * (1.0 - crest);
  float isWall = step(0.0, rise);
  vec3 wall = (DANGER * (teeth * (0.8 + square(streaks)) + crest * 2.0) + edge * 0.8) * isWall;
  float isOverFloor = groundAt(worldPosition.xz).r;
  #ifdef THROUGH_COVER
  outputGlow(wall * 0.7 * isOverFloor, isWall * 0.7 * isOverFloor);
  #else
  outputGlow((DANGER * (foot + wake) + wall) * isOverFloor, max(isWall * 0.8, wake) * isOverFloor);
  #endif
}
