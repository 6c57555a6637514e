// Each tile looks up what touches the place where it is now, and carries that along as it turns.
// Red: shot. Green: near a player. Blue: dented.

#include "feedback/mix"
#include "sphere/rings"
#include "chunks/panorama"

uniform vec4 turning; // x: how far the rings have spun

void main() {
  vec2 tile = floor(gl_FragCoord.xy);
  vec3 direction = directionAt(tileYaw(tile.y, tile.x, turning.x), ringPitch(mod(tile.y, RINGS)));
  vec4 touch = texture(stamped, panoramaUv(direction));
  float shot = tile.y < RINGS ? touch.r : touch.b;
  fragment = max(
    faded(texture(previous, uv), vec4(0.965, 0.95, 0.9, 0.0)),
    vec4(shot, touch.g, shot, 0.0)
  );
}
