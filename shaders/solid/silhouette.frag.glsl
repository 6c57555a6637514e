// A bot's flat shape, drawn over all cover. The bot itself is drawn next and hides the middle
// wherever it can be seen, which leaves a rim.

#include "chunks/cutaway"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 emission;
flat in vec2 harm; // 1 for the rim, then its brightness

void main() {
  float facing = abs(dot(safeNormalize(worldNormal), safeNormalize(eye - worldPosition)));
  float stripe = step(0.5, fract(gl_FragCoord.y * 0.25));
  float eyes = saturate(emission.r - 3.0);
  float inside = 0.03 + stripe * 0.07 + square(1.0 - facing) * 0.25 + eyes * 1.5;
  ditherAway(worldPosition, BOT_CUT);
  outputSolid(DANGER * mix(inside, harm.y, harm.x));
}
