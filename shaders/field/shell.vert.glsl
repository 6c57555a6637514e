// The boundary of a field. The mesh is a finely divided cube, which a sphere rounds off.

#include "field/volume"

in vec3 position;

out vec3 worldPosition;
out vec3 onShell;
flat out vec3 halfSize;
flat out vec3 shellCenter;
flat out vec4 shellTint;
flat out vec4 shellFlow;
flat out vec4 shellForm;

void main() {
  onShell = position / reachOf(position);
  // A box's foot would lie in the floor's plane, and flicker.
  worldPosition = placePoint(onShell) + vec3(0.0, 0.01, 0.0);
  halfSize = instanceSize();
  shellCenter = world3.xyz;
  shellTint = tint;
  shellFlow = flow;
  shellForm = form;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
