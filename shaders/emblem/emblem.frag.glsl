// The flat shapes that gambits use: the six pieces, and what shows a mark on a body.

#include "chunks/shapes"
#include "chunks/noise"
#include "chunks/output"
#include "emblem/pieces"
#include "palette"

in vec2 onSign;
flat in vec4 signInk;
flat in vec4 signForm; // its place in EMBLEMS of gambits/emblems.ts, progress, half size

// The dark edge keeps it legible over marble and night alike.
vec4 solid(float gap) {
  return vec4(signInk.rgb * filled(gap), max(filled(gap), falloff(0.05, 0.11, gap) * 0.8));
}

// A boon is the piece itself. A price is a black piece that lies toppled in a diamond.
vec4 piece(float which, float isPrice) {
  if (isPrice < 0.5) return solid(pieceOutline(onSign, which));
  vec2 point = vec2(onSign.x - onSign.y, onSign.x + onSign.y) * 0.707;
  vec4 plate = solid(boxDistance(point, vec2(0.58)) - 0.04);
  return vec4(plate.rgb * 0.6 * filled(-pieceOutline(point * 1.65, which)), plate.a);
}

vec4 flame(float seed) {
  float rise = onSign.y / signForm.w * 0.5 + 0.5;
  vec3 flow = vec3(onSign.x * 0.1 + seed, rise * 0.22 - seconds * 0.35, seed * 1.7);
  vec4 noise = textureLod(solidNoise, flow, 0.0) - 0.5;
  float width = safeSqrt(rise * 5.0) * (1.0 - rise) * 0.95;
  float heat = width - abs(onSign.x + noise.r * 1.6 * rise) + (noise.g - 0.15) * rise * 0.9;
  heat = min(heat, (1.0 - rise) * 2.0);
  float shown = smoothstep(0.0, 0.12, heat);
  vec3 light = mix(signInk.rgb, AMBER * 2.4, smoothstep(0.25, 0.75, heat));
  return vec4(light, 0.8) * shown;
}

float wings(float beat) {
  vec2 point = vec2(abs(onSign.x), onSign.y);
  float gap = 1.0;
  for (float feather = 0.0; feather < 4.0; feather++) {
    float angle = 0.75 - feather * 0.36 + beat * 0.2;
    vec2 root = vec2(0.38, 0.0);
    vec2 tip = root + vec2(cos(angle), sin(angle)) * (0.56 - feather * 0.08);
    gap = min(gap, segmentDistance(point, root, tip) - 0.07 + distance(point, root) * 0.08);
  }
  return gap;
}

float spark(float turn) {
  float ray = abs(fract(atan(onSign.y, onSign.x + 1e-6) / TURN * 7.0 + turn) - 0.5) * 2.0;
  return (length(onSign) - 0.28 - 0.6 * ray * ray * ray) * 0.5;
}

vec4 warning() {
  float triangle = taper(onSign, vec2(0.8, -0.62), vec2(0.0, 0.8)) - 0.05;
  float stem = segmentDistance(onSign, vec2(0.0, 0.3), vec2(0.0, -0.08)) - 0.09;
  vec4 plate = solid(triangle);
  return vec4(plate.rgb * filled(-min(stem, disc(onSign, vec2(0.0, -0.39), 0.1))), plate.a);
}

float weight() {
  float handle = abs(disc(onSign, vec2(0.0, 0.42), 0.24)) - 0.08;
  return min(handle, taper(onSign, vec2(0.72, -0.65), vec2(0.42, 0.22)));
}

// A black ball, and the bright ring that falls into it.
vec4 blackHole() {
  float radius = length(onSign);
  float ring = stroked(length(onSign * vec2(1.0, 4.0)) - 0.82, 0.1);
  float light = falloff(0.42, 0.7, radius) * filled(0.42 - radius);
  light = max(light, ring * max(step(onSign.y, 0.0), step(0.42, radius)));
  return vec4(signInk.rgb * light, max(filled(radius - 0.42), light * 0.8));
}

float sunburst() {
  float ray = abs(fract(atan(onSign.y, onSign.x + 1e-6) / TURN * 12.0 + seconds * 0.6) - 0.5);
  float radius = length(onSign);
  return falloff(0.0, 0.3 * (1.0 - radius) + 0.01, ray) * falloff(0.1, 0.3, abs(radius - 0.68));
}

void main() {
  float which = signForm.x;
  float progress = signForm.y;
  vec4 drawn;
  if (which < 5.5) drawn = piece(which, progress);
  else if (which < 6.5) drawn = flame(progress);
  else if (which < 7.5) drawn = solid(wings(progress));
  else if (which < 8.5) drawn = vec4(signInk.rgb, 0.6) * filled(spark(progress));
  else if (which < 9.5) drawn = warning();
  else if (which < 10.5) drawn = solid(weight());
  else if (which < 11.5) drawn = blackHole();
  else if (which < 12.5) drawn = vec4(signInk.rgb, 0.7) * stroked(length(onSign) - 0.9, 0.03);
  else drawn = vec4(signInk.rgb, 0.4) * sunburst();
  outputGlow(drawn.rgb * signInk.a, saturate(drawn.a) * signInk.a);
}
