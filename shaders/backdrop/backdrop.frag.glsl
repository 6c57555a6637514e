// Far things that rise out of the clouds: one light, much haze, and no foot.

#include "chunks/haze"
#include "chunks/noise"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 albedo;
in vec3 emission;

void main() {
  // Weather has worn the stone into strata.
  vec4 wear = texture(solidNoise, worldPosition * vec3(0.012, 0.022, 0.012)) - 0.5;
  vec3 normal = safeNormalize(worldNormal + wear.xyz * 0.7);
  vec3 ray = worldPosition - eye;
  vec3 direction = safeNormalize(ray);
  float rim = square(1.0 - saturate(dot(normal, -direction)));
  float keyLit = saturate(dot(normal, keyDirection));
  vec3 light = albedo * (1.0 + wear.w) * (skyAmbient * 0.5 + keyColor * keyLit * 0.4);
  light += keyColor * rim * keyLit * 0.2;
  float mist = 0.002 + 0.006 * falloff(-20.0, 22.0, worldPosition.y + wear.w * 14.0);
  light = mix(hazeColor(direction) * 0.8, light + emission, exp(-length(ray) * mist));
  // They wake as the run goes on: veins of gold climb them from the clouds.
  float woken = falloff(-30.0, 0.0, worldPosition.y - lateness * 110.0 + 30.0);
  light += AMBER * falloff(0.0, 0.012, abs(wear.y)) * woken * lateness * 0.45;

  float cover = smoothstep(-24.0, -9.0, worldPosition.y);
  fragment = vec4(packLight(light), 1.0) * cover;
}
