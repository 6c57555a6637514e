// An additive shell whose brightness follows the angle to the camera.

#include "chunks/noise"
#include "chunks/math"
#include "chunks/view"
#include "chunks/output"

in vec3 worldPosition;
in vec3 onShell;
in vec3 toEyeOnShell;
flat in vec4 haloLight;
flat in vec2 haloMotion;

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

  if (haloMotion.x > 0.0) {
    vec3 flow = normal * 0.2 + vec3(0.0, -seconds * 0.22, haloMotion.y);
    float wisps = falloff(0.0, 0.16, abs(textureLod(solidNoise, flow, 0.0).r - 0.5));
    brightness *= mix(1.0, 0.25 + wisps * 1.7, haloMotion.x);
  }

  // No hard line where it meets the floor or the camera.
  brightness *= smoothstep(0.0, 0.3, abs(worldPosition.y));
  brightness *= smoothstep(0.3, 2.0, distance(eye, worldPosition));
  outputGlow(haloLight.rgb * brightness, 0.0);
}
