// A rectangle on the floor, around a zone's capsule.

#include "chunks/instance"

in vec3 position;
in vec4 ink; // colour, then opacity
in vec4 form; // which pattern, its progress from 0 to 1, and the height of what it shows through

out vec2 onZone;
out vec3 worldPosition;
flat out vec4 zoneInk;
flat out vec4 zoneForm;

const float MARGIN = 0.2;

void main() {
  vec2 halfSize = max(instanceSize().xz, 0.01);
  onZone = position.xy * (halfSize + MARGIN);
  worldPosition = placePoint(vec3(onZone.x / halfSize.x, 0.0, -onZone.y / halfSize.y));
  zoneInk = ink;
  zoneForm = vec4(form.xy, halfSize.x, halfSize.y - halfSize.x);
  gl_Position = worldToClip * vec4(liftedToEye(worldPosition, form.z), 1.0);
}
