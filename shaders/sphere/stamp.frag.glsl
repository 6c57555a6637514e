// Marks a patch on a panorama around the sphere's centre.

#include "chunks/panorama"

in vec2 onStamp;
flat in vec4 stampFirst; // the direction of the touch, and its angular radius
flat in vec4 stampSecond; // how much it is a shot at the shield, a near player, a shot at the core
layout(location = 0) out vec4 fragment;

void main() {
  float gap = distance(panoramaDirection(onStamp * 0.5 + 0.5), stampFirst.xyz);
  fragment = stampSecond * falloff(stampFirst.w * 0.35, stampFirst.w, gap);
}
