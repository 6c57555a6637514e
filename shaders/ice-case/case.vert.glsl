#include "chunks/instance"

in vec3 position;
in vec3 normal;

out vec3 worldPosition;
out vec3 worldNormal;

void main() {
  worldPosition = placePoint(position);
  worldNormal = placeDirection(normal);
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
