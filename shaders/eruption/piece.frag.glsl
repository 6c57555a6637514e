// The piece that the sphere plays: smoked glass with a bright outline and rising lines.

#include "chunks/frame"
#include "chunks/math"
#include "chunks/view"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in vec3 worldNormal;
flat in float brightness;

void main() {
  float facing = abs(dot(safeNormalize(worldNormal), safeNormalize(eye - worldPosition)));
  float outline = square(1.0 - facing) * 2.4;
  float lines = smoothstep(0.6, 1.0, sin(worldPosition.y * 16.0 - seconds * 9.0)) * 0.16;
  float shown = smoothstep(1.0, 4.0, distance(eye, worldPosition)) * saturate(brightness);
  // In a fight it is clear glass, so that bots and squares show through it.
  shown *= 1.0 - fight * 0.65;
  outputGlow(DANGER * (0.1 + outline + lines) * brightness * shown, 0.6 * shown);
}
