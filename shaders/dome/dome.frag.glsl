// The sphere's shield is a honeycomb, and a warden's dome a cage of arches. Currents of noise light
// them, and a hit sends a flare outward from the point struck.

#include "chunks/noise"
#include "chunks/cutaway"
#include "chunks/frame"
#include "chunks/output"

in vec3 worldPosition;
in vec3 onDome;
flat in vec4 domeShield;
flat in vec4 domeHit;
flat in float isCage;

uniform vec4 glare;

const float FLARE_SECONDS = 0.7;
const float CELLS_AROUND = 22.0;
const float RIBS = 8.0;

// Each gives the distance to its nearest line, in radii. Mercator's map keeps the cells regular.
float honeycomb(float yaw, float height, float girth) {
  float scale = CELLS_AROUND / TURN;
  vec2 point = vec2(yaw + seconds * 0.05, safeLog((1.0 + height + 1e-4) / girth)) * scale;
  const vec2 REPEAT = vec2(1.0, 1.7320508);
  vec2 first = mod(point, REPEAT) - REPEAT * 0.5;
  vec2 second = mod(point - REPEAT * 0.5, REPEAT) - REPEAT * 0.5;
  vec2 inCell = abs(dot(first, first) < dot(second, second) ? first : second);
  return (0.5 - max(inCell.x, dot(inCell, REPEAT * 0.5))) / scale * girth;
}

float cage(float yaw, float height, float girth) {
  float fromRib = abs(fract((yaw + seconds * 0.15) / TURN * RIBS) - 0.5) * 2.0;
  float rib = fromRib * PI / RIBS * girth;
  float arch = abs(height - 0.1 - 0.55 * safeSqrt(fromRib) * (0.6 + 0.4 * fromRib)) * 0.55;
  return min(min(rib, arch), abs(height - 0.93) * 2.0);
}

void main() {
  vec3 normal = safeNormalize(onDome);
  float facing = dot(normal, safeNormalize(eye - worldPosition));
  vec3 swirl = texture(solidNoise, normal * 0.1 + seconds * 0.012).rgb;
  float flow = texture(
    solidNoise,
    normal * 0.17 + swirl * 0.26 - vec3(0.0, seconds * 0.035, 0.0)
  ).a;
  float current = falloff(0.0, 0.12, abs(flow - 0.5));
  float rim = safePow(1.0 - abs(facing), 2.0);

  float yaw = atan(normal.z, normal.x + 1e-6);
  float girth = max(length(normal.xz), 1e-3);
  float toLine = isCage > 0.5 ? cage(yaw, normal.y, girth) : honeycomb(yaw, normal.y, girth);
  float pixel = length(fwidth(normal)) * 0.6 + 1e-5;
  float width = mix(0.004, 0.009, isCage);
  float line = falloff(width, width + pixel, toLine) * min(2.0 * width / pixel, 1.0);
  float bevel = falloff(0.0, 0.07, toLine) * (1.0 - isCage);

  float age = saturate(domeHit.w / FLARE_SECONDS);
  float gap = distance(normal, domeHit.xyz);
  float front = falloff(0.0, 0.16, abs(gap - safeSqrt(age) * 1.1 + (flow - 0.5) * 0.2));
  float flare = (front + exp(-gap * 6.0) * 3.0) * square(1.0 - age) * glare.x;

  vec3 color = domeShield.rgb;
  if (facing < 0.0) color *= mix(vec3(0.06, 0.15, 0.07), vec3(0.3), isCage);
  float brightness = line * (mix(0.12, 0.55, isCage) + current * 0.45 + rim * 0.7 + flare * 1.3);
  brightness += bevel * (current * 0.04 + rim * 0.25 + flare * 0.15);
  brightness *= 1.0 - inTheWay(worldPosition) * 0.7;
  outputGlow(color * brightness * domeShield.w, 0.0);
}
