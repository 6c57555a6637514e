// The whole sky as a function of direction: stars, moon, sun, high clouds and the sea of cloud.

#include "chunks/haze"
#include "chunks/noise"

const float MOON_RADIUS = 0.072;
const float SEA_TOP = -15.0;
const float SEA_DEPTH = 15.0;
const int SEA_LAYERS = 9;

// One star at most in each cell of a cube around the viewer. `pixel` is an angle.
vec3 stars(vec3 direction, float cells, float pixel) {
  vec3 cell = floor(direction * cells);
  vec4 star = randoms(dot(cell + 128.0, vec3(1.0, 251.0, 63001.0)));
  float gap = length(direction - safeNormalize(cell + 0.3 + star.xyz * 0.4));
  float radius = max(0.0011, pixel * 0.9);
  float twinkle = 0.75 + 0.25 * sin(seconds * (1.0 + star.x * 3.0) + star.y * 40.0);
  float brightness = safePow(star.w, 16.0) * twinkle * square(0.0011 / radius) * 5.0;
  return mix(vec3(0.6, 0.8, 1.0), vec3(1.0, 0.85, 0.7), star.z) *
  brightness *
  falloff(0.0, radius * 1.4, gap);
}

vec3 galaxy(vec3 direction) {
  vec4 dust = textureLod(flatNoise, direction.xz / (1.0 + direction.y) * 0.8, 0.0);
  float band = falloff(
    0.0,
    0.36,
    abs(dot(direction, vec3(0.72, -0.52, 0.46)) + dust.r * 0.2 - 0.1)
  );
  return mix(vec3(0.05, 0.02, 0.12), vec3(0.02, 0.08, 0.11), dust.r) * band * square(dust.g) * 2.2;
}

vec3 withMoon(vec3 sky, vec3 direction, float pixel) {
  float gap = length(direction - moonDirection);
  float night = 1.0 - daylight;
  sky += vec3(0.3, 0.5, 0.75) * (exp(-gap * 16.0) * 0.9 + exp(-gap * 4.5) * 0.1) * night;
  if (gap > MOON_RADIUS + pixel) return sky;

  vec3 right = safeNormalize(cross(moonDirection, vec3(0.0, 1.0, 0.0)));
  vec2 face =
    vec2(dot(direction, right), dot(direction, cross(right, moonDirection))) / MOON_RADIUS;
  float bulge = safeSqrt(1.0 - dot(face, face));
  vec4 ground = textureLod(flatNoise, face / (1.0 + bulge) * 0.3 + 0.37, 0.0);
  float seas = smoothstep(0.4, 0.58, ground.r) * 0.58 + 0.3 + ground.b * 0.2;
  float lit = 0.25 + saturate(dot(vec3(face, bulge), vec3(0.4, 0.3, 0.86)));
  vec3 moon = vec3(0.8, 1.05, 1.3) * seas * lit * 1.7;
  return mix(sky, moon, falloff(MOON_RADIUS - pixel, MOON_RADIUS + pixel, gap) * night);
}

vec3 sun(vec3 direction) {
  float gap = length(direction - sunDirection);
  float rays = falloff(0.03, 0.036, gap) * 12.0 + exp(-gap * 14.0) * 1.2 + exp(-gap * 4.0) * 0.15;
  return vec3(1.0, 0.72, 0.4) * rays * daylight;
}

vec3 withHighClouds(vec3 sky, vec3 direction) {
  vec2 spot =
    direction.xz / (direction.y + 0.16) * vec2(0.07, 0.11) + seconds * vec2(0.0022, 0.0005);
  vec4 noise = textureLod(flatNoise, spot, 0.0);
  float thickness = noise.r * 0.75 + textureLod(flatNoise, spot * 2.7, 0.0).b * 0.25;
  float cover = smoothstep(0.56, 0.74, thickness) * smoothstep(0.0, 0.12, direction.y);
  float backlight = exp(-length(direction - mix(moonDirection, sunDirection, daylight)) * 2.6);
  float lit = saturate(0.16 + daylight * 0.5 + backlight * (1.5 - cover));
  return mix(sky, mix(cloudShadeColor, cloudLitColor, lit), cover * 0.8);
}

// From 0 to 1.
float seaHeight(vec2 spot, float blur) {
  vec4 noise = textureLod(flatNoise, spot / 170.0 + seconds * vec2(0.0035, 0.001), blur);
  return noise.b * 1.25 + noise.r * 0.55 - 0.72;
}

// Looks down through soft slices of a height map, and lights each by its slope to the moon.
vec3 cloudSea(vec3 direction, float pixel, int layers) {
  float dip = max(-direction.y, 0.004);
  float range = max(eye.y - SEA_TOP, 1.0) / dip;
  // Flatter layers far away, where the true ones would smear.
  vec2 stride = direction.xz * (SEA_DEPTH / float(SEA_LAYERS)) / (dip + 0.3);
  vec2 spot = eye.xz + direction.xz * range;
  float blur = mipLevel(range * pixel / safeSqrt(dip) * 1.5);

  float clear = 1.0;
  float lit = 0.0;
  for (int layer = 0; layer < layers && clear > 0.02; layer++) {
    float level = 0.9 - 0.8 * float(layer) / float(SEA_LAYERS);
    float height = seaHeight(spot, blur);
    float cover = smoothstep(-0.09, 0.13, height - level) * clear;
    if (cover > 0.0) {
      float slope = height - seaHeight(spot + glowDirection.xz * 2.6, blur);
      lit += cover * saturate(level * level * 1.15 + slope * 2.6);
    }
    clear -= cover;
    spot += stride;
  }
  float toward = dot(direction, glowDirection) * 0.5 + 0.5;
  vec3 sea = mix(cloudShadeColor, cloudLitColor, lit * (0.5 + 0.5 * toward + 0.3 * daylight));
  return mix(hazeColor(direction), sea, exp(-range * 0.0028));
}

vec3 heavens(vec3 direction, float pixel) {
  vec3 sky = mix(zenithColor, hazeColor(direction), exp(-direction.y * (6.5 - 3.0 * daylight)));
  float aboveHaze = smoothstep(0.0, 0.25, direction.y);
  sky += (stars(direction, 60.0, pixel) + galaxy(direction)) * aboveHaze * (1.0 - daylight);
  vec3 lit = withMoon(sky, direction, pixel) + sun(direction);
  return withHighClouds(mix(sky, lit, smoothstep(0.0, 0.04, direction.y)), direction);
}

vec3 skyColor(vec3 direction, float pixel) {
  return direction.y < 0.0
    ? cloudSea(direction, pixel, SEA_LAYERS)
    : heavens(direction, pixel);
}
