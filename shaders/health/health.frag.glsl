// The golem's HP as a row of cut gems. A lost one flashes, cracks and drains, and a won one fills.
// It is drawn over the finished picture, so its colours are screen colours, premultiplied.

#include "chunks/shapes"

uniform vec4 health; // HP, HP before its last change, the most HP, seconds since that change
uniform vec4 mood; // 1 when HP is low, seconds for what moves all the time, and the glare
in vec2 spot;
in float rise;
flat in vec2 row;
layout(location = 0) out vec4 fragment;

const float SLANT = 0.364; // 20 degrees
const vec3 NIGHT = vec3(0.027, 0.035, 0.125);
const vec3 GOLD = vec3(1.0, 0.7, 0.26);
const vec3 HURT = vec3(1.0, 0.18, 0.39);
const vec3 HEALED = vec3(0.4, 1.0, 0.66);

float covered(float signedDistance) {
  return saturate(0.5 - signedDistance / row.y);
}

void paint(vec3 color, float cover) {
  fragment = mix(fragment, vec4(color, 1.0), cover);
}

// Two quick beats, then a rest.
float heartbeat(float seconds) {
  float phase = fract(seconds * 1.1);
  return exp(-square((phase - 0.1) * 13.0)) + 0.6 * exp(-square((phase - 0.34) * 13.0));
}

// The distance to the nearest of five crooked cracks that run out from near the middle.
float crackDistance(vec2 point, float pip) {
  vec4 luck = randoms(pip);
  vec2 fromBlow = point - (luck.xy - 0.5) * 0.3;
  float reach = length(fromBlow);
  float kink = abs(fract(reach * 3.0 + luck.w) - 0.5) * 0.45;
  float turns = atan(fromBlow.y, fromBlow.x + 1e-5) / TURN * 5.0 + luck.z + kink;
  return abs(fract(turns) - 0.5) * reach * TURN / 5.0;
}

vec3 gem(vec2 point, vec2 halfSize, vec3 tint) {
  vec3 pale = mix(tint, vec3(1.0, 1.0, 0.95), 0.72);
  vec3 color = mix(tint * vec3(0.98, 0.88, 0.7), pale, falloff(0.55, -0.4, point.y));
  color += 0.09 * covered(point.x * 0.8 - point.y + 0.05);
  // The bevel is lit from the top left.
  vec2 toRim = halfSize - abs(point);
  float facing = mix(-0.5 * sign(point.x), sign(point.y), covered(toRim.y - toRim.x));
  vec3 bevel = mix(tint * vec3(0.72, 0.55, 0.45), pale + 0.15, facing * 0.5 + 0.5);
  return mix(color, bevel, covered(min(toRim.x, toRim.y) - 0.12));
}

// Splinters that fly up from the pips that were just lost.
void paintSplinters(vec2 point, float from, float to, float age) {
  for (float i = 0.0; i < 10.0; i++) {
    vec4 luck = randoms(i + health.x * 16.0);
    vec2 speed = vec2(luck.y * 4.0 - 2.0, 3.0 + luck.z * 4.0);
    vec2 away = point - vec2(mix(from, to, luck.x), 0.1 - 5.0 * age * age) - speed * age;
    away = turned(vec3(away, 0.0), vec3(0.0, 0.0, 1.0), luck.w * TURN + age * 9.0).xy;
    float size = (0.08 + 0.1 * luck.w) * falloff(0.3, 0.8, age);
    float outside = abs(away.x) + abs(away.y) * 0.45 - size;
    paint(mix(HURT, vec3(1.0), luck.y * 0.8), covered(outside) * saturate(size * 30.0));
  }
}

void main() {
  // The shade keeps all the text along the bottom legible on a bright floor.
  fragment = vec4(NIGHT, 1.0) * 0.68 * falloff(0.0, 1.0, rise);
  if (spot.x > row.x + 2.0) return;

  float hp = health.x;
  float before = health.y;
  float age = health.w;
  bool wasHurt = before > hp;
  vec2 point = vec2(spot.x - (spot.y - 0.5) * SLANT, spot.y - 0.5);
  float pitch = row.x / health.z;
  float pip = clamp(floor(point.x / pitch), 0.0, health.z - 1.0);
  vec2 inPip = point - vec2((pip + 0.5) * pitch, 0.0);
  vec2 halfSize = vec2(pitch * 0.41, 0.5);

  float beat = mood.x * heartbeat(mood.y) * mood.z;
  vec3 tint = mix(GOLD, HURT, mood.x);
  float toFull = boxDistance(
    point - vec2(hp * pitch * 0.5, 0.0),
    vec2(hp * pitch * 0.5 - 0.1, 0.4)
  );
  fragment.rgb +=
    tint * min(hp, 1.0) * (0.3 + 0.5 * beat) * square(falloff(0.0, 0.8 + 0.4 * beat, toFull));

  float outside = boxDistance(inPip, halfSize);
  paint(NIGHT, 0.82 * covered(outside - 0.05));
  paint(mix(vec3(0.72, 0.83, 1.0), HURT, beat), 0.35 * covered(abs(outside + 0.02) - 0.02));

  bool hasChanged = pip >= min(hp, before) && pip < max(hp, before);
  float level = float(pip < hp);
  float flash = wasHurt ? 0.5 * falloff(0.0, 0.15, age) : 0.0;
  if (hasChanged && wasHurt) {
    level = falloff(0.25, 0.95, age);
    flash = falloff(0.04, 0.2, age);
    tint = HURT;
    float toCrack = crackDistance(inPip, pip) - 0.045 * falloff(0.25, 0.0, age);
    outside = max(outside, -toCrack);
  } else if (hasChanged) {
    level = falloff(0.55, 0.0, age);
    flash = 0.8 * exp(-square((age - 0.6) * 7.0));
    tint = mix(tint, HEALED, falloff(0.7, 1.4, age));
    fragment.rgb += HEALED * 0.5 * falloff(0.6, 1.4, age) * level * falloff(0.0, 0.5, abs(outside));
  }

  float ripple = 0.04 * sin(point.x * 9.0 + age * 16.0);
  float surface = mix(-0.6, 0.6, level) + ripple;
  float gleam = exp(-square(point.x - mod(mood.y * 7.0, 40.0) + 4.0) * 1.5);
  vec3 color = gem(inPip, halfSize, tint) + 0.25 * gleam + 0.2 * beat;
  paint(mix(color, vec3(1.0), flash * mood.z), covered(max(outside, inPip.y - surface)));

  if (wasHurt && age < 0.8) paintSplinters(point, hp * pitch, before * pitch, age);
}
