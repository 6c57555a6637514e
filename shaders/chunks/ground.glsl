#include "chunks/frame"

// The arena from above, a texel a cell. Red: 1 where there is floor. Green: 1 on a fence's cell.
uniform sampler2D groundMap;

// Each is over 0.5 on the thing itself, and a fence is half as thick as its cell.
vec2 groundAt(vec2 spot) {
  vec2 uv = (spot - arenaArea.xy) / arenaArea.zw;
  return max(abs(uv.x - 0.5), abs(uv.y - 0.5)) > 0.5
    ? vec2(0.0)
    : textureLod(groundMap, uv, 0.0).rg - vec2(0.0, 0.25);
}
