// A teal banner with a chequered hoist, a gold border and a crown.

#include "chunks/object-light"
#include "chunks/cutaway"
#include "chunks/shapes"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in vec3 worldNormal;
in vec2 onFlag; // metres from its middle

float crown(vec2 point) {
  point.x = abs(point.x);
  float peaks = point.y - 0.42 + point.x * 0.2 + abs(fract(point.x / 0.56 + 0.5) - 0.5) * 0.9;
  float body = max(max(peaks * 0.5, -0.3 - point.y), point.x - 0.52 - point.y * 0.25);
  float pearls = min(length(point - vec2(0.0, 0.5)), length(point - vec2(0.58, 0.39))) - 0.085;
  return min(min(body, pearls), boxDistance(point + vec2(0.0, 0.44), vec2(0.45, 0.055)));
}

void main() {
  vec2 squares = sin((onFlag + vec2(1.71, 1.17)) * PI / 0.39);
  float chequer = filled(squares.x * squares.y);
  vec3 hoist = mix(EBONY, IVORY * 0.8, chequer);
  vec3 albedo = mix(vec3(0.015, 0.035, 0.2), hoist, filled(onFlag.x + 0.93));

  vec2 onField = onFlag - vec2(0.39, 0.0);
  float gilt = max(
    stroked(boxDistance(onField, vec2(1.16, 1.0)), 0.035),
    filled(crown(onField / 1.15))
  );
  albedo = mix(albedo, GOLD, gilt);

  vec3 normal = safeNormalize(worldNormal);
  normal *= sign(dot(normal, eye - worldPosition));
  Surface surface = Surface(worldPosition, normal, albedo, 0.62 - gilt * 0.2, gilt * 0.3, 1.0);
  // Thin cloth lets some light through from behind.
  vec3 through = albedo * keyColor * square(saturate(dot(-normal, keyDirection))) * 0.9;
  vec3 light = objectLight(surface) + through + GOLD * gilt * 0.1;
  ditherAway(worldPosition, SCENERY_CUT);
  outputSolid(withFog(dimmedInFight(light), worldPosition));
}
