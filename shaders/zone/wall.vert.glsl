// An upright tube of light. A funnel narrows towards its foot, and sways.

#include "chunks/instance"
#include "chunks/frame"

in vec3 position; // a direction in x and z, and a y from 0 to 1
in vec4 ink; // colour, then opacity
in vec4 form; // which pattern, its progress from 0 to 1, and 1 for a funnel

out vec3 onWall;
out vec3 worldPosition;
flat out vec4 wallInk;
flat out vec2 wallForm;

void main() {
  float rise = position.y;
  float width = mix(1.0, 0.3 + 0.7 * rise * rise, form.z);
  float swing = seconds * 5.0 + rise * 5.0;
  vec2 spot = position.xz * width + vec2(sin(swing), cos(swing)) * 0.08 * form.z;
  worldPosition = placePoint(vec3(spot.x, rise, spot.y));
  onWall = position;
  wallInk = ink;
  wallForm = form.xy;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
