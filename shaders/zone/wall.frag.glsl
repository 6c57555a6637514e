// What stands on a zone. The camera is low, so this is often seen better than the floor.

#include "chunks/shapes"
#include "chunks/cutaway"
#include "chunks/frame"
#include "chunks/output"

in vec3 onWall;
in vec3 worldPosition;
flat in vec4 wallInk;
flat in vec2 wallForm; // its place in WALLS of gambits/zone-shapes.ts, and progress

// Gusts that climb in a helix, each thick at its head and thin at its tail.
float funnel(float around, float rise) {
  float helix = rise * 7.0 + around * 2.0;
  float tail = fract(around * 2.0 + seconds * 2.2 + rise * 3.0);
  float gust = falloff(0.0, 0.02 + 0.2 * tail, abs(fract(helix) - 0.5)) * falloff(0.9, 1.0, tail);
  return (gust * tail + 0.03) * falloff(0.7, 1.0, rise);
}

// Grains of sand that hang in threads.
float threads(float around, float rise) {
  vec4 chance = randoms(floor(around * 36.0));
  float thread = stroked(fract(around * 36.0) - 0.5, 0.03);
  float grains = filled(abs(fract(rise * 9.0 + chance.x + seconds * 0.1) - 0.5) - 0.2);
  return thread * grains * falloff(0.2, 0.6 + 0.4 * chance.y, rise) + falloff(0.0, 0.1, rise) * 0.3;
}

// A row of lamps, which go out one by one.
float countdown(float around, float rise, float progress) {
  float lamp = filled(abs(fract(around * 24.0) - 0.5) - 0.36);
  return lamp * step(progress, around) * (0.25 + 0.75 * step(0.7, rise));
}

float skirt(float rise) {
  return square(1.0 - rise) * 0.7;
}

float rays(float around, float rise) {
  vec4 chance = randoms(floor(around * 20.0));
  float along = fract(rise * 0.8 - seconds * (0.7 + chance.x) + chance.y);
  float ray = falloff(0.0, 0.25 * along + 0.01, abs(fract(around * 20.0) - 0.5));
  return (ray * along * along + 0.2 * square(1.0 - rise)) * falloff(0.4, 1.0, rise);
}

void main() {
  float around = fract(atan(onWall.x + 1e-6, -onWall.z) / TURN);
  float rise = saturate(onWall.y);
  float which = wallForm.x;
  float amount;
  if (which < 0.5) amount = funnel(around, rise);
  else if (which < 1.5) amount = threads(around, rise);
  else if (which < 2.5) amount = countdown(around, rise, wallForm.y);
  else if (which < 3.5) amount = skirt(rise);
  else amount = rays(around, rise);

  amount *= wallInk.a * smoothstep(1.5, 4.0, distance(eye, worldPosition));
  amount *= 1.0 - inTheWay(worldPosition) * 0.7;
  outputGlow(wallInk.rgb * amount, saturate(amount * 0.7));
}
