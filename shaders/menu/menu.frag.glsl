// The backdrop of the menus: a slanted pane of night that crumbles into squares at its right edge.
// It is drawn over the finished picture, so its colours are screen colours, premultiplied.

#include "chunks/dither"
#include "chunks/shapes"
#include "menu/board"
#include "menu/shards"

// The canvas's width and height, where the text ends (all in pixels), and the seconds shown.
uniform vec4 menu;
in vec2 uv;
layout(location = 0) out vec4 fragment;

const float SLANT = 0.2126; // 12 degrees, as the buttons have
const float TILES = 18.0; // to a canvas height
const float MARGIN = 0.05; // between the text and the first loose square
const float FRINGE = 0.24;

// The part of a pixel that the pane covers, and the light on its rim. Past `edge`, its squares
// shrink away, and a wave of light climbs over them.
vec2 pane(vec2 slanted, float edge, float pixel, float seconds) {
  vec2 tile = floor(slanted * TILES);
  vec4 luck = randoms(tile.x + tile.y * 113.0);
  float past = ((tile.x + 0.5) / TILES - edge) / FRINGE;
  past += 0.22 * mod(tile.x + tile.y, 2.0) + 0.1 * sin(seconds * 0.6 + luck.x * TURN);
  past += 0.1 * sin(tile.y * 0.4 - seconds * 0.35);
  float halfSize = 0.56 * falloff(-0.1, 0.95, past) - 0.03;
  float outside = boxDistance(fract(slanted * TILES) - 0.5, vec2(halfSize));
  float inPixels = outside / (pixel * TILES);
  float wave = safePow(0.5 + 0.5 * sin(tile.y * 0.45 - seconds * 0.7 + luck.y * 2.5), 3.0);
  float rim =
    saturate(1.0 - abs(inPixels + 0.5)) * (0.12 + 0.5 * wave) + 0.14 * wave * saturate(-inPixels);
  rim *= falloff(0.45, 0.15, past) * saturate(halfSize * 12.0);
  return vec2(saturate(0.5 - inPixels) * falloff(0.3, 1.3, past), rim);
}

vec3 moonbeams(vec2 slanted, float seconds) {
  float across = slanted.x - slanted.y * 0.25;
  float beams = sin(across * 9.0 + seconds * 0.13) * sin(across * 23.0 - seconds * 0.21);
  return vec3(0.035, 0.06, 0.13) * square(0.5 + 0.5 * beams) * falloff(1.1, 0.2, slanted.y);
}

void main() {
  float pixel = 1.0 / menu.y;
  float seconds = menu.w;
  float edge = menu.z * pixel + MARGIN;
  vec2 spot = uv * menu.xy * pixel;
  vec2 slanted = vec2(spot.x - (spot.y - 0.5) * SLANT, spot.y);
  float past = slanted.x - edge;
  if (past > FRINGE * 1.4) discard;

  vec3 night = nightBoard(spot - vec2(edge * 0.85, 0.0), pixel, seconds);
  night += moonbeams(slanted, seconds);
  float shade = 0.55 * falloff(0.0, FRINGE * 1.4, past);
  vec2 squares = pane(slanted, edge, pixel, seconds);
  float cover = mix(shade, mix(0.94, 0.99, falloff(-0.2, 0.0, past)), squares.x);
  vec3 rimColor = mix(SHARD_CYAN, SHARD_VIOLET, spot.y);
  fragment = vec4(night * cover + rimColor * squares.y * 0.7, cover);

  // Shards are faint behind the text, and catch the light beside it.
  float light =
    mix(0.17, 0.95, falloff(0.1, -0.04, past)) * falloff(FRINGE * 0.6, FRINGE * 1.4, past);
  vec4 far = shardLayer(slanted, 15.0, pixel, seconds) * light * 0.5;
  vec4 near = shardLayer(slanted, 6.0, pixel, seconds) * light;
  fragment = far + fragment * (1.0 - far.a);
  fragment = near + fragment * (1.0 - near.a);

  fragment.rgb += cover * dither();
}
