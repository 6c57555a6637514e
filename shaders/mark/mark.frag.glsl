// Flat marks on or over the floor: soft shadows, pools of light, sigils and warnings.

#include "chunks/shapes"
#include "chunks/noise"
#include "coins"
#include "chunks/ground"
#include "chunks/view"
#include "chunks/output"

in vec2 onMark;
in vec3 worldPosition;
flat in vec4 markInk;
flat in vec3 markPattern; // its place in PATTERNS of effects/glows.ts, progress, length over width
flat in float loadRadius; // 0 unless it shows through cover

float pool(float radius) {
  return square(falloff(0.0, 1.0, radius));
}

float ring(float radius) {
  return stroked(radius - 0.95, 0.022) + safePow(radius, 6.0) * falloff(0.93, 0.97, radius) * 0.35;
}

// Two circles, a band of dashes between them, and two squares that turn against each other.
float sigil(float radius, float progress) {
  float angle = atan(onMark.y, onMark.x + 1e-6) / TURN;
  float glyph = randoms(floor(fract(angle + seconds * 0.02) * 72.0)).x;
  float dashes = step(0.3, fract((angle + seconds * 0.02) * 72.0));
  float lines = dashes * stroked(radius - 0.885, 0.008 + 0.034 * glyph * glyph) * 0.7;
  lines += stroked(radius - 0.97, 0.008) + stroked(radius - 0.8, 0.005);
  for (float way = -1.0; way < 2.0; way += 2.0) {
    vec2 spun = turned(vec3(onMark, 0.0), vec3(0.0, 0.0, 1.0), way * (seconds * 0.1 + 0.39)).xy;
    lines += stroked(boxDistance(spun, vec2(0.56)), 0.004) * 0.7;
  }
  return lines +
  falloff(progress - 0.02, progress, radius / 0.97) * (0.02 + 0.12 * radius * radius);
}

// Chevrons that run along the path of an attack, and fill it as the attack nears.
// Gives all that is drawn, and then the part of it that is white, which tells it from a ring or a square.
vec2 lane(float progress) {
  float along = onMark.y * 0.5 + 0.5;
  float side = abs(onMark.x);
  float chevron = abs(fract((along * markPattern.z + side * 0.6) * 0.7 - seconds * 1.6) - 0.5);
  float arrows = stroked(chevron, 0.12) * step(side, 0.7);
  float charged = 0.7 + 0.3 * falloff(progress - 0.1, progress, along);
  float shown = charged * falloff(0.82, 1.0, along) * smoothstep(0.0, 0.03, along);
  return vec2(arrows + stroked(side - 0.88, 0.09) + 0.4, arrows * 0.6) * shown;
}

// A lit square of the board, which fills from its middle until it erupts.
float litSquare(float progress) {
  float reach = max(abs(onMark.x), abs(onMark.y));
  float front = progress * 0.9;
  float lines = stroked(reach - 0.92, 0.035) + stroked(reach - front, 0.015) * 0.6;
  return lines + filled(reach - front) * 0.14 + filled(reach - 0.92) * 0.2;
}

// The outline of a coin, so that its kind shows without its colour.
float coinShape(float symbol) {
  float outline = coinOutline(onMark * 1.3, symbol);
  return stroked(outline, 0.03) + falloff(0.0, 0.2, -outline) * filled(outline) * 0.3;
}

// Where a leap will land: a sight of four arcs and a cross, which fills as the leaper falls.
float target(float radius, float progress) {
  float fromAxis = min(abs(onMark.x), abs(onMark.y));
  float arcs = stroked(radius - 0.94, 0.045) * filled(0.16 - fromAxis);
  float hairs = stroked(fromAxis, 0.035) * filled(abs(radius - 0.66) - 0.33);
  float middle = stroked(radius - 0.17, 0.035);
  return arcs +
  hairs +
  middle +
  filled(radius - 0.94) * 0.06 +
  filled(radius - progress * 0.94) * 0.12;
}

// An arrowhead points at the coming ring. Two arcs grow from behind, and meet on it as the ring arrives.
float dial(float radius, float progress) {
  float around = abs(atan(onMark.x + 1e-6, -onMark.y)) / PI;
  float band = filled(abs(radius - 0.62) - 0.085);
  float notches = filled(abs(fract(around * 6.0) - 0.5) - 0.44);
  float head = filled(max(0.76 - onMark.y, abs(onMark.x) * 1.1 + onMark.y - 1.0));
  return band * notches * mix(0.1, 1.0, filled(around - progress)) + head;
}

// A puddle with a wandering shore, and the nets of light on its bed.
float water(float radius) {
  vec3 spot = vec3(worldPosition.xz * 0.09, seconds * 0.02);
  vec4 noise = textureLod(
    solidNoise,
    spot + textureLod(solidNoise, spot * 2.0, 0.0).rgb * 0.1,
    0.0
  );
  float shore = radius - 0.88 - noise.r * 0.1;
  float nets =
    square(falloff(0.0, 0.07, abs(noise.g - 0.5))) + square(falloff(0.0, 0.05, abs(noise.b - 0.5)));
  float ripples = falloff(0.0, 0.12, abs(fract(shore * 4.0 - seconds * 0.3) - 0.5));
  return filled(shore) * (0.3 + nets * 0.35 + ripples * 0.12) + stroked(shore, 0.012);
}

void main() {
  float radius = length(onMark);
  float which = markPattern.x;
  float amount;
  float white = 0.0;
  if (which < 0.5) amount = pool(radius);
  else if (which < 1.5) amount = ring(radius);
  else if (which < 2.5) amount = sigil(radius, markPattern.y);
  else if (which < 3.5) {
    vec2 drawn = lane(markPattern.y);
    amount = drawn.x;
    white = drawn.y;
  } else if (which < 4.5) amount = litSquare(markPattern.y);
  else if (which < 5.5) amount = coinShape(markPattern.y) * (1.0 - fight * 0.6);
  else if (which < 6.5) amount = target(radius, markPattern.y);
  else if (which < 7.5) amount = dial(radius, markPattern.y);
  else amount = water(radius);

  // It must not show through what the golem holds.
  float fromLoad = length(cross(cutawayLoad.xyz - eye, safeNormalize(worldPosition - eye)));
  float shown = groundAt(worldPosition.xz).r * saturate((fromLoad - loadRadius * 0.55) * 8.0 + 1.0);
  vec3 light = markInk.rgb * amount + markInk.r * white;
  outputGlow(light * shown, saturate(markInk.a * amount) * shown);
}
