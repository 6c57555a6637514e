// Looks down into the ice in steps. Cracks are sheets that lean as they deepen; where the ice is
// marked, they glow.

#include "chunks/floor-light"
#include "chunks/noise"
#include "chunks/output"
#include "palette"

uniform sampler2D iceMarks;
uniform vec4 area; // what iceMarks covers: lowest x and z, then width and depth

in vec3 worldPosition;

const float DEPTH = 0.55;
const float CRACK_SCALE = 0.11;
// A crack is at least a texel of the noise wide, or the texels would show as a comb.
const float CORE = 0.035;

void main() {
  vec2 spot = worldPosition.xz;
  vec4 frost = texture(flatNoise, spot * 0.13);
  vec4 grit = texture(flatNoise, vec2(spot.x + spot.y * 0.4, spot.y * 5.0) * 0.2);
  vec2 marks = texture(iceMarks, (spot - area.xy) / area.zw).rg;
  float blur = mipLevel(length(fwidth(spot)) * CRACK_SCALE * 150.0);

  vec3 ray = refract(safeNormalize(worldPosition - eye), vec3(0.0, 1.0, 0.0), 0.82);
  vec2 lean = textureLod(flatNoise, spot * 0.03, 2.0).rg - 0.5;
  vec2 slant = (ray.xz / -ray.y + lean * 1.2) * DEPTH;
  float drift = smoothstep(
    0.3,
    0.7,
    frost.r + 0.3 * sin(seconds * 0.7 + spot.x * 0.6 + spot.y * 0.4)
  );
  // With few steps, wider cracks close the gaps between them.
  float width = 0.025 + 0.55 / iceSteps;

  // Neighbouring pixels look at different depths, so that the steps do not show as stripes.
  float stagger = fract(dot(floor(gl_FragCoord.xy), vec2(0.5, 0.25)));

  float cracks = 0.0;
  vec3 glow = vec3(0.0);
  for (float i = 0.0; i < iceSteps; i++) {
    float depth = (i + stagger) / iceSteps;
    float gap = textureLod(flatNoise, (spot + slant * depth) * CRACK_SCALE, blur).a;
    float sheet =
      falloff(CORE, CORE + width, gap) * square(1.0 - depth) / (iceSteps * (width + CORE * 2.0));
    cracks += sheet;
    glow +=
      mix(
        BLUE * 1.5 + CYAN * 0.5,
        EMBER + AMBER * 0.6,
        saturate(drift * (0.75 + depth) + marks.g)
      ) *
      sheet;
  }

  // Black ice, with streaks of snow that the wind has laid.
  float rime = square(smoothstep(0.42, 0.95, frost.g * 0.75 + grit.r * 0.35));
  Surface surface;
  surface.position = worldPosition;
  surface.normal = safeNormalize(
    vec3(frost.r - 0.5, 22.0, frost.g - 0.5) + (grit.rgb - 0.5) * rime * 3.0
  );
  surface.albedo =
    vec3(0.025, 0.08, 0.13) + vec3(0.12, 0.2, 0.24) * cracks + vec3(0.2, 0.28, 0.36) * rime;
  surface.roughness = 0.09 + rime * 0.16;
  surface.metal = 0.0;
  surface.openness = 1.0;

  vec3 light = dimmedInFight(floorLight(surface, 0.05 * (1.0 - rime)));
  float marked = marks.r * marks.r * (1.0 - fight * 0.97);
  light += glow * marked * 3.6 + mix(BLUE, EMBER, marks.g) * marked * 0.07;
  outputSolid(withFog(light, worldPosition));
}
