// Clear ice with flat faces, through which a frozen body still shows.

#include "chunks/math"
#include "chunks/view"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in vec3 worldNormal;

void main() {
  vec3 normal = safeNormalize(worldNormal);
  float slant = 1.0 - saturate(dot(normal, safeNormalize(eye - worldPosition)));
  float sheen = safePow(dot(normal, safeNormalize(viewUp - viewRight * 0.7)) * 0.5 + 0.5, 4.0);
  vec3 light = BLUE * 0.16 + CYAN * slant * slant * 0.7 + mix(CYAN, WHITE, 0.5) * sheen * 0.7;
  outputGlow(light, 0.4 + 0.35 * slant);
}
