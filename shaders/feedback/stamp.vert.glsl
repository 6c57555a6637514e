#include "chunks/instance"

in vec3 position;
in vec4 first;
in vec4 second;
in vec4 third;

out vec2 onStamp;
flat out vec4 stampFirst;
flat out vec4 stampSecond;
flat out vec4 stampThird;

void main() {
  onStamp = position.xy;
  stampFirst = first;
  stampSecond = second;
  stampThird = third;
  gl_Position = worldToClip * vec4(placePoint(position), 1.0);
}
