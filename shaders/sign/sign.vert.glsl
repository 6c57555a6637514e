// A square that lies as its instance does, or faces the camera.

#include "chunks/instance"

in vec3 position;
in vec4 ink; // colour, then opacity
in vec4 form; // which shape, its progress, 1 to face the camera, and the metres that it shows through

out vec2 onSign;
flat out vec4 signInk;
flat out vec4 signForm;

void main() {
  vec2 halfSize = instanceSize().xy;
  vec2 offset = position.xy * halfSize;
  vec3 facing = world3.xyz + viewRight * offset.x + viewUp * offset.y;
  vec3 point = mix(placePoint(position), facing, form.z);
  // Along the line of sight, so that it keeps its place on screen.
  float range = max(distance(eye, world3.xyz), 0.01);
  point = mix(point, eye, min(form.w / range, 0.7));

  vec2 aspect = halfSize / max(min(halfSize.x, halfSize.y), 1e-4);
  onSign = position.xy * aspect;
  signInk = vec4(ink.rgb, ink.a * smoothstep(1.0, 2.2, range));
  signForm = vec4(form.xy, aspect);
  gl_Position = worldToClip * vec4(point, 1.0);
}
