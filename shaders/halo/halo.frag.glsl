// An additive shell whose brightness follows the angle to the camera.

#include "chunks/noise"
#include "chunks/cutaway"
#include "chunks/output"

in vec3 worldPosition;
in vec3 onShell;
in vec3 toEyeOnShell;
flat in vec4 haloLight;
flat in vec3 haloMotion;
flat in float haloAngle;

const float RAYS = 13.0;

// Sharp rays of uneven length, which fly from a middle that stays empty.
float star(vec3 offset, float reach, float flown) {
  float around = atan(dot(offset, viewUp), dot(offset, viewRight) + 1e-6) / TURN + 0.5;
  vec4 chance = randoms(floor(around * RAYS) + floor(haloMotion.y * 64.0) * RAYS);
  float tip = (0.6 + 0.4 * chance.x) * mix(0.65, 1.0, flown);
  float root = tip * mix(0.4, 0.92, flown);
  float along = (reach - root) / (tip - root);
  float width = min(along * 4.0, (1.0 - along) * 1.33) * (0.1 + 0.14 * chance.y);
  float aside = abs(fract(around * RAYS) - 0.35 - chance.z * 0.3);
  return smoothstep(0.0, 0.05, width - aside);
}

void main() {
  // The mesh is only a hull. This is where the line of sight meets the ball inside it.
  vec3 toEye = safeNormalize(toEyeOnShell);
  vec3 nearest = onShell - toEye * dot(onShell, toEye);
  float fromCenter = min(length(nearest), 1.0);
  float facing = safeSqrt(1.0 - fromCenter * fromCenter);
  vec3 normal = nearest + toEye * facing;
  float center =
    square(square(saturate(1.0 - fromCenter * 1.02))) * 2.0 + safePow(facing, 6.0) * 0.12;
  float rim = safePow(fromCenter, 14.0) * smoothstep(0.1, 0.34, facing) * 3.0;
  float brightness = mix(center, rim, haloLight.w);

  if (haloMotion.z > 0.0) brightness = star(nearest, fromCenter, haloMotion.z);
  if (haloMotion.x > 0.0) {
    vec3 flow = normal * 0.2 + vec3(0.0, -seconds * 0.22, haloMotion.y);
    float wisps = falloff(0.0, 0.16, abs(textureLod(solidNoise, flow, 0.0).r - 0.5));
    brightness *= mix(1.0, 0.25 + wisps * 1.7, haloMotion.x);
  }

  // No hard line where it meets the floor or the camera.
  brightness *= smoothstep(0.0, 0.3, abs(worldPosition.y));
  brightness *= smoothstep(0.3, 2.0, distance(eye, worldPosition));
  brightness *= 1.0 - inTheWay(worldPosition) * 0.6;
  // In a fight, a halo that fills much of the screen would veil it.
  brightness *= 1.0 - fight * 0.8 * smoothstep(0.2, 0.45, haloAngle);
  outputGlow(haloLight.rgb * brightness, 0.0);
}
