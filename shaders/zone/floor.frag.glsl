// What each zone draws on the floor. A pattern gives its light, and how much of the floor it hides,
// which lets it show on white marble. Lengths are in metres.

#include "chunks/shapes"
#include "chunks/noise"
#include "chunks/ground"
#include "chunks/output"

in vec2 onZone;
in vec3 worldPosition;
flat in vec4 zoneInk;
flat in vec4 zoneForm; // its place in FLOORS of gambits/zone-shapes.ts, progress, radius, half length

// From the zone's line, from its edge, and clockwise around it from 0 to 1.
float reach;
float edge;
float around;

float zigzag(float value) {
  return abs(fract(value) - 0.5) * 2.0;
}

vec2 inked(float lines, float wash, float shade) {
  return vec2(lines + wash, max(lines, shade));
}

vec2 ice() {
  vec4 noise = textureLod(flatNoise, worldPosition.xz * 0.11, 0.0);
  float shore = edge + zigzag(onZone.y * 0.9 + onZone.x * 1.3) * 0.22 * noise.r;
  float cracks = falloff(0.0, 0.09, noise.a);
  float glints = filled(zigzag((onZone.x + onZone.y) * 0.45) - 0.14);
  float sheet = filled(shore);
  float wash = 0.16 + cracks * 0.4 + glints * 0.14 + falloff(0.0, 0.4, -shore) * 0.25;
  return inked(stroked(shore, 0.035), sheet * wash, sheet * 0.85);
}

vec2 spikes() {
  float teeth = filled(-edge - 0.04 - zigzag(around * 16.0) * 0.25) * filled(edge);
  return inked(teeth * 0.7, 0.0, filled(edge) * 0.55);
}

// Arms that wind outward, or inward if `way` is below 0.
float spiral(float arms, float twist, float way) {
  float share = reach / zoneForm.z;
  float phase = zigzag(around * arms + safeSqrt(share) * twist - seconds * way);
  return falloff(0.0, 0.3 * sin(saturate(share) * PI) + 0.01, phase) * filled(edge);
}

vec2 whirlwind() {
  return inked(spiral(3.0, 2.0, 2.5) * 0.6, 0.0, 0.0);
}

vec2 well() {
  float lines = spiral(5.0, 4.5, -1.8) * 0.8 + stroked(edge, 0.03);
  return inked(lines, 0.0, filled(edge) * mix(0.95, 0.3, reach / zoneForm.z));
}

// A clock's face, whose hand goes round once.
vec2 stasis(float progress) {
  float hours = filled(zigzag(around * 12.0 + 0.5) - 0.1);
  float minutes = filled(zigzag(around * 60.0 + 0.5) - 0.2);
  vec2 tip = vec2(sin(progress * TURN), cos(progress * TURN)) * zoneForm.z * 0.8;
  float lines =
    stroked(edge, 0.04) +
    hours * filled(abs(edge + 0.65) - 0.45) +
    minutes * filled(abs(edge + 0.3) - 0.1) +
    filled(segmentDistance(onZone, vec2(0.0), tip) - 0.06) +
    stroked(reach - 0.35, 0.04);
  return inked(saturate(lines) * 0.8, 0.0, filled(edge) * 0.35);
}

vec2 fire() {
  float noise = textureLod(solidNoise, vec3(worldPosition.xz * 0.25, seconds * 0.06), 0.0).r;
  float embers = falloff(0.0, 0.08, abs(noise - 0.5)) * filled(edge);
  return inked(stroked(edge, 0.05) + embers * 0.7, filled(edge) * 0.06, filled(edge) * 0.9);
}

// A striped border, and a slice that grows into the whole disc.
vec2 bomb(float progress) {
  float stripes = filled(zigzag(around * 20.0 + edge * 1.2) - 0.5) * filled(abs(edge + 0.2) - 0.2);
  float slice = step(around, progress) * filled(edge);
  return inked(max(stripes, stroked(edge, 0.04)), slice * 0.2, filled(edge) * 0.3 + slice * 0.35);
}

// Cracks that run outward, and reach the jagged edge as it strikes.
vec2 tremor(float progress) {
  float front = reach - progress * zoneForm.z;
  float aside = zigzag(around * 9.0 + zigzag(reach * 0.8) * 0.22) * reach * 0.35;
  float cracks = filled(aside - 0.07) * filled(front);
  float rim = stroked(edge + zigzag(around * 26.0) * 0.3, 0.08);
  float lines = max(max(cracks, rim), stroked(front, 0.04));
  return inked(lines, filled(front) * 0.14, filled(edge) * 0.25 + filled(front) * 0.3);
}

// Two rails, between which a strip widens until it meets them.
vec2 ray(float progress) {
  float strip = filled(reach - progress * zoneForm.z);
  float diamonds = filled(abs(onZone.x) + zigzag(onZone.y * 0.7) * 0.7 - 0.25) * filled(edge);
  return inked(max(stroked(edge, 0.05), diamonds), strip * 0.3, filled(edge) * 0.6);
}

// The square of what falls, which grows to its full size.
vec2 target(float progress) {
  float box = boxDistance(onZone, vec2(zoneForm.z * 0.68 * progress));
  float diagonals = stroked(abs(onZone.x) - abs(onZone.y), 0.07) * filled(edge) * filled(-box);
  float lines = max(stroked(edge, 0.06), max(diagonals, stroked(box, 0.05)));
  return inked(lines, filled(box) * 0.3, filled(edge) * 0.35 + filled(box) * 0.45);
}

// Smooth, where the enemy's have teeth.
vec2 wave() {
  float lines = stroked(edge, 0.07) + stroked(edge + 0.4, 0.03) * 0.6;
  return inked(lines, filled(edge) * falloff(0.0, 1.2, -edge) * 0.2, 0.0);
}

void main() {
  vec2 offset = vec2(onZone.x, onZone.y - clamp(onZone.y, -zoneForm.w, zoneForm.w));
  reach = length(offset);
  edge = reach - zoneForm.z;
  around = fract(atan(offset.x + 1e-6, offset.y) / TURN);
  float which = zoneForm.x;
  float progress = zoneForm.y;
  vec2 drawn;
  if (which < 0.5) drawn = ice();
  else if (which < 1.5) drawn = spikes();
  else if (which < 2.5) drawn = whirlwind();
  else if (which < 3.5) drawn = well();
  else if (which < 4.5) drawn = stasis(progress);
  else if (which < 5.5) drawn = fire();
  else if (which < 6.5) drawn = bomb(progress);
  else if (which < 7.5) drawn = tremor(progress);
  else if (which < 8.5) drawn = ray(progress);
  else if (which < 9.5) drawn = target(progress);
  else drawn = wave();

  drawn *= zoneInk.a * step(0.5, groundAt(worldPosition.xz).r);
  outputGlow(zoneInk.rgb * drawn.x, saturate(drawn.y));
}
