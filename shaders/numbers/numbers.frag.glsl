#include "chunks/shapes"
#include "chunks/output"

// The distance to each glyph's strokes, with mipmaps.
uniform sampler2D digitAtlas;

in vec2 atlasUv;
flat in vec4 glyphInk;
flat in float isSymbol;

void main() {
  float gap = texture(digitAtlas, atlasUv, -0.5).r;
  float body = filled(gap - 0.26);
  float outline = filled(gap - 0.5);
  // A white edge tells a symbol from a hazard of the same colour behind it.
  float edge = (filled(gap - 0.36) - filled(gap - 0.22)) * isSymbol;
  fragment =
    vec4(packLight(mix(glyphInk.rgb * body, vec3(1.0), edge)), max(body, outline * 0.98)) *
    glyphInk.a;
}
