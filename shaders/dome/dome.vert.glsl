#include "chunks/instance"

in vec3 position;
in vec4 shield; // colour, then strength
in vec4 hit; // the direction of the last hit from the centre, and the seconds since
in vec4 form; // 1 for a cage

out vec3 worldPosition;
out vec3 onDome;
flat out vec4 domeShield;
flat out vec4 domeHit;
flat out float isCage;

void main() {
  onDome = position;
  worldPosition = placePoint(position);
  domeShield = shield;
  domeHit = hit;
  isCage = form.x;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
