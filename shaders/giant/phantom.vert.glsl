#include "chunks/instance"
#include "chunks/run"

in vec3 position; // x is the corner's number within the run
in vec4 ink; // colour, then how much its near side shows
in vec4 form; // the height that it has risen to, and the share that has burnt away

// Two rows a corner: its position, and its normal.
uniform sampler2D phantomCorners;

out vec3 worldPosition;
out vec3 worldNormal;
out vec3 localPosition;
flat out vec4 phantomInk;
flat out vec2 phantomForm;

void main() {
  int row = cornerOfRun(position.x) * 2;
  localPosition = tableRow(phantomCorners, row).xyz;
  worldPosition = placePoint(localPosition);
  worldNormal = placeDirection(tableRow(phantomCorners, row + 1).xyz);
  phantomInk = ink;
  phantomForm = form.xy;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
