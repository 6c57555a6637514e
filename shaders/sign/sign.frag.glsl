// The signs of the golem's moves. Each is a bright shape with a dark edge, which keeps it legible
// over marble and night alike.

#include "chunks/shapes"
#include "chunks/output"

in vec2 onSign;
flat in vec4 signInk;
flat in vec4 signForm; // which, as src/render/effects/signs.ts lists them, progress, half size

// The point, turned into the one of `count` wedges that lies along x, and mirrored in it.
vec2 inWedge(vec2 point, float count, float turn) {
  float wedge = TURN / count;
  float angle = abs(mod(atan(point.y, point.x + 1e-6) - turn + wedge * 0.5, wedge) - wedge * 0.5);
  return vec2(cos(angle), sin(angle)) * length(point);
}

float brackets(vec2 halfSize) {
  vec2 point = abs(onSign) - halfSize + 0.14;
  float across = segmentDistance(point, vec2(0.0), vec2(-0.3, 0.0));
  return min(across, segmentDistance(point, vec2(0.0), vec2(0.0, -0.3))) - 0.045;
}

// Four claws, which grow into a ring as the charge does. Spikes stand on the closed ring.
float grip(float charge) {
  vec2 point = inWedge(onSign, 4.0, PI / 4.0);
  float reach = mix(0.24, PI / 4.0, charge);
  float along = min(atan(point.y, point.x + 1e-6), reach);
  float ring = distance(point, vec2(cos(along), sin(along)) * 0.72) - 0.032;
  float claw = max(point.x - 0.72, point.y * 0.9 - (point.x - 0.58) * 0.45);
  vec2 ray = inWedge(onSign, 12.0, seconds * 1.5);
  float spike = max(0.72 - ray.x, ray.y - (0.93 - ray.x) * 0.28);
  return min(min(ring, claw), charge < 1.0 ? 1.0 : spike);
}

float landing() {
  float ring = abs(length(onSign) - 0.62) - 0.04;
  return min(
    ring,
    segmentDistance(inWedge(onSign, 4.0, 0.0), vec2(0.62, 0.0), vec2(0.82, 0.0)) - 0.04
  );
}

// A diamond, and four darts that point at it.
float target() {
  vec2 point = inWedge(onSign, 4.0, PI / 4.0);
  float side = max(abs(point.x - 0.5) - 0.035, 0.2 - point.y);
  float dart = max(point.x - 0.88, point.y * 0.9 - (point.x - 0.48) * 0.4);
  return min(side, dart);
}

// A knight's shield: flat above, and pointed below.
float plate() {
  vec2 point = vec2(abs(onSign.x), onSign.y);
  float flank = point.y > 0.2 ? point.x - 0.74 : distance(point, vec2(-0.5, 0.2)) - 1.24;
  return max(flank, point.y - 0.86 + point.x * 0.22);
}

// A ragged hole, with cracks that run out from it.
float crater(float seed) {
  float radius = length(onSign);
  float angle = atan(onSign.y, onSign.x + 1e-6) / TURN + 0.5;
  float spoke = angle * 9.0;
  vec4 chance = randoms(floor(spoke) + seed);
  float zigzag = abs(fract(radius * 3.5 + chance.x) - 0.5) - 0.25;
  float aside = abs(fract(spoke) - 0.5 + zigzag * 0.45) * radius * TURN / 9.0;
  float crack = aside - (0.62 + chance.y * 0.3 - radius) * 0.08;
  float hole = radius - 0.34 - (0.5 - abs(fract(spoke) - 0.5)) * 0.3 * chance.z;
  return min(hole, crack);
}

// A diamond that points down, in an outline of its own.
float quarry() {
  float diamond = (abs(onSign.x) * 1.3 + abs(onSign.y) - 0.9) * 0.6;
  return min(abs(diamond + 0.05) - 0.05, diamond + 0.24);
}

void main() {
  float which = signForm.x;
  float progress = signForm.y;
  float gap;
  if (which < 0.5) gap = length(onSign) - 0.55;
  else if (which < 1.5) gap = brackets(signForm.zw);
  else if (which < 2.5) gap = grip(progress);
  else if (which < 3.5) gap = landing();
  else if (which < 4.5) gap = target();
  else if (which < 5.5) gap = plate();
  else if (which < 6.5) gap = crater(progress);
  else gap = quarry();

  float inside = filled(gap);
  float outline = stroked(gap + 0.04, 0.04);
  float light = inside;
  float cover = max(inside * 0.9, falloff(0.0, which < 0.5 ? 0.45 : 0.07, gap) * 0.6);
  if (abs(which - 6.0) < 0.5) {
    light = inside * (0.02 + falloff(0.0, 0.07, -gap));
    cover = max(inside * 0.95, falloff(0.0, 0.1, gap) * 0.4);
  } else if (abs(which - 5.0) < 0.5) {
    light = outline + inside * (0.05 + 0.2 * falloff(0.0, 0.35, -gap));
    cover = mix(cover, 0.3, inside - outline);
  }
  outputGlow(signInk.rgb * light * signInk.a, saturate(cover) * signInk.a);
}
