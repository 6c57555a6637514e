// A strip along the bottom of the canvas, measured in pip heights.

uniform vec4 pips; // left, bottom, width and height, in pixels
uniform vec4 canvas; // width and height, in pixels
in vec3 position;
out vec2 spot; // from the bottom left corner of the row of pips
out float rise; // from 0 at the bottom of the strip to 1 at its top
flat out vec2 row; // its length, and the size of a pixel

const float STRIP_HEIGHT = 7.0;

void main() {
  vec2 corner = position.xy * 0.5 + 0.5;
  vec2 inPixels = corner * vec2(canvas.x, STRIP_HEIGHT * pips.w);
  // Pips in the upper half, as for touch, take the strip with them and leave its shade out.
  bool isRaised = pips.y > canvas.y * 0.5;
  if (isRaised) inPixels.y += pips.y - 2.0 * pips.w;
  spot = (inPixels - pips.xy) / pips.w;
  rise = isRaised ? 1.0 : corner.y;
  row = vec2(pips.z, 1.0) / pips.w;
  gl_Position = vec4(inPixels / canvas.xy * 2.0 - 1.0, 0.0, 1.0);
}
