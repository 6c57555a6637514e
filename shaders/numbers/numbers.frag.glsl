#include "chunks/shapes"
#include "chunks/output"

// The distance to each glyph's strokes, with mipmaps.
uniform sampler2D digitAtlas;

in vec2 atlasUv;
flat in vec4 glyphInk;

void main() {
  float gap = texture(digitAtlas, atlasUv, -0.5).r;
  float body = filled(gap - 0.26);
  float outline = filled(gap - 0.5);
  fragment = vec4(packLight(glyphInk.rgb) * body, max(body, outline * 0.98)) * glyphInk.a;
}
