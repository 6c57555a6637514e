// Veils of moving air, the waves of a thick field, or the black core of a point of gravity.

#include "chunks/frame"
#include "chunks/view"
#include "chunks/noise"
#include "chunks/distances"
#include "chunks/output"

in vec3 worldPosition;
in vec3 onShell;
flat in vec3 halfSize;
flat in vec3 shellCenter;
flat in vec4 shellTint;
flat in vec4 shellFlow;
flat in vec4 shellForm; // as in volume.glsl

float veils(vec3 metres) {
  float along = dot(metres, shellFlow.xyz);
  vec3 stretched = (metres - shellFlow.xyz * along * 0.88) * 0.3;
  float noise = textureLod(solidNoise, stretched - shellFlow.xyz * seconds * 0.25, 0.0).r;
  return square(smoothstep(0.42, 0.85, noise));
}

// Level waves, one over another, which show how high a thick field reaches.
float waterLines(vec3 metres) {
  float swell = textureLod(solidNoise, vec3(metres.xz * 0.08, seconds * 0.03), 0.0).g;
  float level = worldPosition.y * 1.3 + swell * 1.2 - seconds * 0.12;
  return square(falloff(0.0, 0.07, abs(fract(level) - 0.5))) * smoothstep(0.3, 0.6, swell);
}

float nearEdge() {
  float gap = edgeDistance((1.0 - abs(onShell)) * halfSize);
  // MSAA shades pixels whose middle lies past the edge.
  return exp(-max(gap, 0.0) * 22.0);
}

void main() {
  vec3 metres = onShell * halfSize;
  vec3 toEye = safeNormalize(eye - worldPosition);
  float grazing = 1.0 - abs(dot(safeNormalize(worldPosition - shellCenter), toEye));
  if (shellForm.w > 0.5) {
    outputGlow(shellTint.rgb * safePow(grazing, 4.0) * 9.0, 1.0);
    return;
  }

  float thickness = shellForm.z;
  float outline = shellForm.x > 0.5 ? safePow(grazing, 3.0) : nearEdge() * 0.22;
  float atFloor = exp(-abs(worldPosition.y) * 10.0);
  // Moving air thins out downstream.
  float density = falloff(-1.0, 1.15, dot(onShell, shellFlow.xyz));
  float air = (outline * 0.55 + veils(metres) * (0.16 + outline)) * density;
  float brightness = mix(air, waterLines(metres) * 0.4, thickness) * (1.0 - fight * 0.45);

  float shown = smoothstep(0.5, 3.0, distance(eye, worldPosition));
  vec3 light =
    shellTint.rgb * (brightness * shellTint.w + atFloor * 0.45 * (1.0 - thickness)) * shown;
  outputGlow(light, 0.0);
}
