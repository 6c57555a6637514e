// The three coins, about one unit in radius: 0 is rate, 1 is power, 2 is jump.

#include "chunks/shapes"
#include "palette"

// A diamond, a hexagon and a disc.
float coinOutline(vec2 point, float symbol) {
  vec2 folded = abs(point);
  if (symbol < 0.5) return (folded.x * 1.2 + folded.y - 1.2) * 0.64;
  if (symbol < 1.5) return max(folded.x, folded.x * 0.5 + folded.y * 0.866) - 0.88;
  return length(point) - 0.92;
}

// A lightning bolt, a four-pointed star and two chevrons.
float coinEmblem(vec2 point, float symbol) {
  if (symbol < 0.5) {
    vec2 upper = point.y < 0.0 ? -point : point;
    float prong = segmentDistance(upper, vec2(-0.17, 0.03), vec2(0.12, 0.6));
    float bar = segmentDistance(upper, vec2(-0.17, 0.03), vec2(0.17, -0.03));
    return min(prong, bar) - 0.11 + upper.y * 0.12;
  }
  vec2 folded = abs(point);
  if (symbol < 1.5) return (max(folded.x, folded.y) + 2.2 * min(folded.x, folded.y) - 0.7) * 0.42;
  vec2 side = vec2(folded.x, point.y);
  float top = segmentDistance(side, vec2(0.0, 0.46), vec2(0.38, 0.1));
  return min(top, segmentDistance(side, vec2(0.0, 0.0), vec2(0.38, -0.36))) - 0.09;
}

vec3 coinColor(vec2 point, float symbol) {
  if (symbol < 0.5) return BLUE * 1.3;
  if (symbol < 1.5) return mix(LEAF * 0.8, EMBER * 1.2, falloff(-0.08, 0.08, point.x));
  return YELLOW * 0.8;
}
