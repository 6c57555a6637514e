#include "chunks/noise"
#include "chunks/math"
#include "palette"

// Veins follow the lines where a fractal noise crosses its middle.
float veinsIn(vec4 noise) {
  float bold = falloff(0.0, 0.035, abs(noise.r - 0.5));
  float fine = falloff(0.0, 0.02, abs(noise.g - 0.56));
  return saturate(bold * noise.g * 1.5 + fine * 0.35);
}

// Three projections blended by the normal, so that a carving needs no UVs.
vec4 triplanarNoise(vec3 point, vec3 normal) {
  vec3 weights = normal * normal;
  weights *= weights;
  vec4 sum =
    texture(flatNoise, point.zy) * weights.x +
    texture(flatNoise, point.xz) * weights.y +
    texture(flatNoise, point.xy) * weights.z;
  return sum / (weights.x + weights.y + weights.z);
}

vec3 marbleColor(vec4 noise, float isBlack) {
  vec3 body = mix(IVORY * 0.86, EBONY, isBlack) * (0.78 + 0.44 * noise.g);
  vec3 vein = mix(vec3(0.36, 0.34, 0.37), vec3(0.1, 0.14, 0.24), isBlack);
  return mix(body, vein, veinsIn(noise) * 0.6);
}
