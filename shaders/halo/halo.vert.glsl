#include "chunks/instance"

in vec3 position;
in vec4 light; // colour, then 0 for a bright centre up to 1 for a bright rim
in vec4 motion; // how much it ripples, its phase, and for a star how far its rays have flown

out vec3 worldPosition;
out vec3 onShell;
out vec3 toEyeOnShell;
flat out vec4 haloLight;
flat out vec3 haloMotion;
flat out float haloAngle;

void main() {
  worldPosition = placePoint(position);
  onShell = position;
  // In the shell's own space it is round, however the instance stretches it.
  vec3 toEye = eye - worldPosition;
  toEyeOnShell = vec3(
    dot(toEye, world0.xyz) / dot(world0.xyz, world0.xyz),
    dot(toEye, world1.xyz) / dot(world1.xyz, world1.xyz),
    dot(toEye, world2.xyz) / dot(world2.xyz, world2.xyz)
  );
  haloLight = light;
  haloAngle = length(world0.xyz) / max(distance(eye, world3.xyz), 0.1);
  haloMotion = motion.xyz;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
