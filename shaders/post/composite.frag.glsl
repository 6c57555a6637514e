// Stretches the picture over the canvas, and adds bloom, vignette and the tone curve.

#include "chunks/light-range"
#include "chunks/tone-map"

uniform sampler2D picture;
uniform sampler2D bloom;
uniform vec4 finish; // bloom strength, then 1 for crisp pixels
in vec2 uv;
layout(location = 0) out vec4 fragment;

void main() {
  vec2 size = vec2(textureSize(picture, 0));
  vec2 spot = finish.y > 0.5 ? (floor(uv * size) + 0.5) / size : uv;
  vec3 light = unpackLight(texture(picture, spot).rgb);
  if (finish.x > 0.0) light += unpackLight(textureLod(bloom, spot, 0.0).rgb) * finish.x;

  vec2 fromCenter = spot - 0.5;
  light *= 1.0 - 0.75 * dot(fromCenter, fromCenter);
  fragment = vec4(toneMap(light), 1.0);
}
