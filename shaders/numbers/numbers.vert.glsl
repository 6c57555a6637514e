// One glyph of a number that hangs on a point of the world, and is laid out on the screen.

#include "chunks/instance"
#include "chunks/math"

in vec3 position;
in vec4 glyph; // which glyph, its offset from the number's middle in glyphs, its size, its placing
in vec4 ink; // colour and opacity
in vec4 shift; // of the number from its point, in lines; its count of glyphs; the lines kept free above

uniform vec4 lettering; // the width and height of a line, then half those of the space inside the HUD

out vec2 atlasUv;
flat out vec4 glyphInk;
flat out float isSymbol;

const float ATLAS_GLYPHS = 16.0;
const float ADVANCE = 0.54;
const float SLANT = 0.16;
// Those after the digits and their signs stand upright.
const float FIRST_SYMBOL = 12.0;

void main() {
  vec4 anchor = worldToClip * vec4(world3.xyz, 1.0);
  vec3 onScreen = anchor.xyz / max(anchor.w, 1e-3);
  vec2 middle = onScreen.xy + shift.xy * lettering.xy;
  vec2 room = lettering.zw - vec2(shift.z * ADVANCE, 1.0) * 0.5 * glyph.z * lettering.xy;
  float shown = step(0.3, anchor.w);
  if (glyph.w == 0.0) shown *= falloff(room.y, room.y + lettering.y * 0.6, abs(middle.y));
  if (glyph.w == 2.0) {
    shown *= falloff(1.0, 1.2, max(abs(onScreen.x), abs(onScreen.y)));
    middle = max(min(middle, room - vec2(0.0, shift.w * lettering.y)), -room);
  }

  isSymbol = step(FIRST_SYMBOL, glyph.x);
  float slant = SLANT * (1.0 - isSymbol);
  vec2 corner = vec2(position.x + position.y * slant, position.y) * 0.5;
  corner.x += glyph.y * ADVANCE;
  atlasUv = vec2((glyph.x + position.x * 0.5 + 0.5) / ATLAS_GLYPHS, position.y * 0.5 + 0.5);
  glyphInk = vec4(ink.rgb, ink.a * shown);
  float depth = glyph.w == 0.0 ? onScreen.z : -0.999;
  gl_Position =
    shown > 0.0
      ? vec4(middle + corner * glyph.z * lettering.xy, depth, 1.0)
      : vec4(0.0, 0.0, 2.0, 1.0);
}
