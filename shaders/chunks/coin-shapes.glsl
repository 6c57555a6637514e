// What coins are made of, about one unit in radius. Include "coins" to draw one by its symbol.

#include "chunks/distances"

// Each outline has a distance, and a radius for a direction that is folded into the first quadrant.

float diamondOutline(vec2 point) {
  return (abs(point.x) * 1.2 + abs(point.y) - 1.2) * 0.64;
}

float diamondRadius(vec2 folded) {
  return 1.2 / (folded.x * 1.2 + folded.y);
}

float hexagonOutline(vec2 point) {
  vec2 folded = abs(point);
  return max(folded.x, folded.x * 0.5 + folded.y * 0.866) - 0.88;
}

float hexagonRadius(vec2 folded) {
  return 0.88 / max(folded.x, folded.x * 0.5 + folded.y * 0.866);
}

float discOutline(vec2 point) {
  return length(point) - 0.92;
}

float discRadius(vec2 folded) {
  return 0.92;
}

// A star of six points. This is how far out a point lies, across the nearest of its edges.
float burstReach(vec2 folded) {
  vec2 mirror = vec2(0.866, -0.5);
  vec2 point = folded - 2.0 * max(dot(folded, mirror), 0.0) * mirror;
  point.x = abs(point.x);
  return dot(point, vec2(0.766, 0.643));
}

float burstOutline(vec2 point) {
  return burstReach(abs(point)) - 0.76;
}

float burstRadius(vec2 folded) {
  return 0.76 / max(burstReach(folded), 0.1);
}

// Three splinters that fly apart.
float shardsEmblem(vec2 point) {
  vec2 mirror = vec2(0.5, -0.866);
  vec2 side = vec2(abs(point.x), point.y);
  side -= 2.0 * max(dot(side, mirror), 0.0) * mirror;
  side.x = abs(side.x);
  return max(side.x * 0.95 + (side.y - 0.72) * 0.32, side.x * 0.7 - (side.y - 0.08) * 0.7);
}

float lightningEmblem(vec2 point) {
  vec2 upper = point.y < 0.0 ? -point : point;
  float prong = segmentDistance(upper, vec2(-0.17, 0.03), vec2(0.12, 0.6));
  float bar = segmentDistance(upper, vec2(-0.17, 0.03), vec2(0.17, -0.03));
  return min(prong, bar) - 0.11 + upper.y * 0.12;
}

float starEmblem(vec2 point) {
  vec2 folded = abs(point);
  return (max(folded.x, folded.y) + 2.2 * min(folded.x, folded.y) - 0.7) * 0.42;
}

float chevronsEmblem(vec2 point) {
  vec2 side = vec2(abs(point.x), point.y);
  float top = segmentDistance(side, vec2(0.0, 0.46), vec2(0.38, 0.1));
  return min(top, segmentDistance(side, vec2(0.0, 0.0), vec2(0.38, -0.36))) - 0.09;
}

vec3 coinHalves(vec2 point, vec3 left, vec3 right) {
  return mix(right, left, falloff(-0.08, 0.08, point.x));
}
