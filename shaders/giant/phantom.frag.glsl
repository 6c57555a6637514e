// A chess piece of light. Its far side shows around and between a boss's blocks, and so is their rim.

#include "chunks/noise"
#include "chunks/cutaway"
#include "chunks/frame"
#include "chunks/output"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 localPosition;
flat in vec4 phantomInk; // colour, then how much its near side shows
flat in vec2 phantomForm; // the height that it has risen to, and the share that has burnt away

void main() {
  float facing = dot(safeNormalize(worldNormal), safeNormalize(eye - worldPosition));
  float noise = texture(
    solidNoise,
    localPosition * vec3(0.16, 0.07, 0.16) - vec3(0.0, seconds * 0.06, 0.0)
  ).r;
  float risen = phantomForm.x - localPosition.y + (noise - 0.5) * 0.8;
  float unburnt = (noise + 0.1 - phantomForm.y * 1.1) * 5.0;
  float toFront = min(risen, unburnt);

  float shown =
    smoothstep(0.0, 0.05, toFront) * mix(1.0, phantomInk.a, smoothstep(0.0, 0.4, facing));
  shown *=
    (1.0 - inTheWay(worldPosition) * 0.75) * smoothstep(1.0, 3.0, distance(eye, worldPosition));
  float outline = square(1.0 - abs(facing)) * 1.3;
  float currents = falloff(0.0, 0.07, abs(noise - 0.5)) * 0.2;
  float brightness = 0.16 + outline + currents + falloff(0.0, 0.35, toFront) * 2.0;
  outputGlow(phantomInk.rgb * brightness * shown, shown * mix(0.45, 0.85, daylight));
}
