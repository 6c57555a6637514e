#include "chunks/haze"
#include "chunks/light-range"
#include "chunks/panorama"

uniform sampler2DShadow shadowMap;
uniform sampler2D skyMap;
// The arena in 64 x 64 cells, each with a bit for every light that reaches it.
uniform sampler2D lightGrid;

struct Surface {
  vec3 position;
  vec3 normal;
  vec3 albedo;
  float roughness;
  float metal;
  float openness; // 1 in the open, less in a crevice
};

// How much of the moon or the sun reaches a point.
float keyVisibility(vec3 position, vec3 normal) {
  if (shadowTexel == 0.0) return 1.0;
  // Stepping out along the normal keeps a surface from shading itself.
  vec3 spot = (worldToShadow * vec4(position + normal * shadowStep, 1.0)).xyz * 0.5 + 0.5;
  float offCenter = max(abs(spot.x - 0.5), abs(spot.y - 0.5));
  if (offCenter > 0.5) return 1.0;
  spot.z -= 0.0004;
  vec3 across = vec3(1.1, 0.4, 0.0) * shadowTexel;
  float lit = textureLod(shadowMap, spot + across, 0.0) + textureLod(shadowMap, spot - across, 0.0);
  // The edge of a shadow shows best on the floor.
  #ifdef SOFT_SHADOWS
  vec3 along = vec3(-0.4, 1.1, 0.0) * shadowTexel;
  lit += textureLod(shadowMap, spot + along, 0.0) + textureLod(shadowMap, spot - along, 0.0);
  lit *= 0.5;
  #endif
  return mix(lit * 0.5, 1.0, smoothstep(0.47, 0.5, offCenter));
}

// Diffuse and specular response to a light: GGX, with a cheap visibility term.
vec2 response(Surface surface, vec3 toEye, vec3 toLight) {
  vec3 halfway = safeNormalize(toLight + toEye);
  float spread = square(square(surface.roughness));
  float peak = square(dot(surface.normal, halfway)) * (spread - 1.0) + 1.0;
  float grazing = max(square(dot(toLight, halfway)), 0.25) * (surface.roughness + 0.5);
  float highlight = min(spread / max(4.0 * peak * peak * grazing, 1e-20), 60.0);
  return vec2(1.0, highlight) * saturate(dot(surface.normal, toLight));
}

vec3 reflectance(Surface surface) {
  return mix(vec3(0.04), surface.albedo, surface.metal);
}

// The light of the moon or sun, the sky and every point light, without mirror images.
vec3 directLight(Surface surface, vec3 toEye) {
  vec2 key = response(surface, toEye, keyDirection);
  if (key.x > 0.0) key *= keyVisibility(surface.position, surface.normal);
  vec3 ambient = mix(groundAmbient, skyAmbient, surface.normal.y * 0.5 + 0.5);
  vec3 diffuse = ambient * surface.openness + keyColor * key.x;
  vec3 specular = keyColor * key.y;

  vec2 cell = clamp((surface.position.xz - arenaArea.xy) / arenaArea.zw * 64.0, 0.0, 63.0);
  float lights = texelFetch(lightGrid, ivec2(cell), 0).r;
  // As a `do` loop this loses lights on SwiftShader, where neighbouring pixels leave it at different times.
  while (lights > 0.0) {
    // A float's exponent is its highest bit.
    int i = (floatBitsToInt(lights) >> 23) - 127;
    lights -= float(1 << i);
    vec4 spot = lightSpots[i];
    vec3 toLight = spot.xyz - surface.position;
    float gapSquared = dot(toLight, toLight) + 1e-4;
    float reach = max(1.0 - gapSquared * spot.w, 0.0);
    vec3 arriving = lightColors[i].rgb * (reach * reach / (gapSquared + 2.0));
    vec2 point = response(surface, toEye, toLight * safeInverseSqrt(gapSquared));
    diffuse += arriving * point.x;
    specular += arriving * point.y;
  }
  return diffuse * surface.albedo * (1.0 - 0.7 * surface.metal) + specular * reflectance(surface);
}

vec3 skyReflection(vec3 direction, float roughness) {
  vec3 root = textureLod(skyMap, panoramaUv(direction), roughness * 5.0).rgb;
  return root * root * BRIGHTEST_SKY;
}

// How much of a mirror image shows: more at a grazing angle, less on a rough surface.
vec3 mirrorShare(Surface surface, vec3 toEye) {
  float grazing = square(square(1.0 - saturate(dot(surface.normal, toEye))));
  return mix(reflectance(surface), vec3(1.0), grazing * square(1.0 - surface.roughness));
}
