// Marks on the ice spread like a noisy fluid. Red: how marked it is. Green: how hot.

#include "feedback/mix"
#include "chunks/noise"

uniform vec4 flow; // the size of the ice in metres, then game time

void main() {
  vec4 noise = textureLod(solidNoise, vec3(uv * flow.xy * 0.16, flow.z * 0.05), 0.0) - 0.5;
  vec2 texel = 1.0 / vec2(textureSize(previous, 0));
  vec2 source = uv + noise.xy * texel * 1.2;
  vec2 reach = texel * (0.9 + noise.z * 1.6);

  vec4 brightest = max(
    max(
      texture(previous, source + vec2(reach.x, 0.0)),
      texture(previous, source - vec2(reach.x, 0.0))
    ),
    max(
      texture(previous, source + vec2(0.0, reach.y)),
      texture(previous, source - vec2(0.0, reach.y))
    )
  );
  vec4 spread = mix(texture(previous, source), brightest, 0.16);
  fragment = max(
    faded(spread, vec4(0.99, 0.98, 0.0, 0.0)),
    texture(stamped, uv) * vec4(1.0, 1.0, 0.0, 0.0)
  );
}
