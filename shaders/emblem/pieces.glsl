// The outlines of the six chess pieces, as signed distances within a square from -1 to 1.

#include "chunks/distances"

// Upright, `low` and `high` being the half width and the height of its two ends.
float taper(vec2 point, vec2 low, vec2 high) {
  float width = mix(low.x, high.x, saturate((point.y - low.y) / (high.y - low.y)));
  return max((abs(point.x) - width) * 0.85, max(low.y - point.y, point.y - high.y));
}

float disc(vec2 point, vec2 center, float radius) {
  return distance(point, center) - radius;
}

float pawnOutline(vec2 point) {
  float collar = boxDistance(point - vec2(0.0, 0.08), vec2(0.3, 0.05));
  float body = taper(point, vec2(0.36, -0.65), vec2(0.12, 0.1));
  return min(min(body, collar), disc(point, vec2(0.0, 0.42), 0.3));
}

float knightOutline(vec2 point) {
  float neck = max(disc(point, vec2(-0.35, -0.25), 0.88), -point.x - 0.22 - point.y * 0.35);
  neck = max(neck, max(-0.65 - point.y, -0.1 - point.x + min(point.y, 0.0) * 0.45));
  neck = min(neck, taper(point - vec2(0.08, 0.0), vec2(0.45, -0.65), vec2(0.14, 0.1)));
  float muzzle = segmentDistance(point, vec2(0.0, 0.42), vec2(-0.48, 0.1)) - 0.19;
  float ear = taper(point - vec2(0.02, 0.0), vec2(0.17, 0.5), vec2(0.0, 0.88));
  return max(min(neck, min(muzzle, ear)), -disc(point, vec2(-0.08, 0.4), 0.06));
}

float bishopOutline(vec2 point) {
  float mitre = disc(vec2(abs(point.x), point.y), vec2(-0.2, 0.2), 0.56);
  mitre = max(mitre, 0.055 - segmentDistance(point, vec2(0.02, 0.2), vec2(0.35, 0.55)));
  float body = taper(point, vec2(0.34, -0.65), vec2(0.12, -0.2));
  return min(min(mitre, body), disc(point, vec2(0.0, 0.76), 0.11));
}

float rookOutline(vec2 point) {
  float top = boxDistance(point - vec2(0.0, 0.48), vec2(0.52, 0.26));
  float gaps = boxDistance(vec2(abs(point.x) - 0.21, point.y - 0.75), vec2(0.08, 0.24));
  return min(max(top, -gaps), taper(point, vec2(0.42, -0.65), vec2(0.3, 0.3)));
}

float queenOutline(vec2 point) {
  float outline = taper(point, vec2(0.36, -0.65), vec2(0.46, -0.15));
  for (float prong = 0.0; prong < 3.0; prong++) {
    vec2 mirrored = vec2(abs(point.x), point.y);
    vec2 tip = vec2(prong * 0.35, 0.72 - prong * prong * 0.08);
    float stem = segmentDistance(mirrored, vec2(prong * 0.16, -0.3), tip) - 0.075 + point.y * 0.07;
    outline = min(outline, min(stem, disc(mirrored, tip, 0.115)));
  }
  return outline;
}

float kingOutline(vec2 point) {
  vec2 onCross = point - vec2(0.0, 0.55);
  float arms = min(boxDistance(onCross, vec2(0.3, 0.08)), boxDistance(onCross, vec2(0.08, 0.34)));
  float lobes = disc(vec2(abs(point.x), point.y), vec2(0.3, -0.06), 0.32);
  return min(min(arms, lobes), taper(point, vec2(0.34, -0.65), vec2(0.5, -0.1)));
}

// `piece` counts from the pawn, at 0, to the king.
float pieceOutline(vec2 point, float piece) {
  float outline;
  if (piece < 0.5) outline = pawnOutline(point);
  else if (piece < 1.5) outline = knightOutline(point);
  else if (piece < 2.5) outline = bishopOutline(point);
  else if (piece < 3.5) outline = rookOutline(point);
  else if (piece < 4.5) outline = queenOutline(point);
  else outline = kingOutline(point);
  return min(outline, boxDistance(point - vec2(0.0, -0.74), vec2(0.46, 0.04)) - 0.06);
}
