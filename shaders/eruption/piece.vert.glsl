#include "chunks/instance"

in vec3 position;
in vec3 normal;
in vec4 glow; // its brightness

out vec3 worldPosition;
out vec3 worldNormal;
flat out float brightness;

void main() {
  worldPosition = placePoint(position);
  worldNormal = placeDirection(normal);
  brightness = glow.x;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
