// In its own space every field fills the cube or the ball from -1 to 1.

#include "chunks/instance"
#include "chunks/frame"
#include "chunks/math"

in vec4 tint; // colour, then how strongly it acts
in vec4 flow; // a direction in its own space, then crossings per second
in vec4 form; // 1 for a sphere; 1 for a pull, -1 for a push; thickness from 0 to 1; 1 for a core

// 0 at the centre and 1 on the boundary.
float reachOf(vec3 point) {
  vec3 extent = abs(point);
  return form.x > 0.5
    ? length(point)
    : max(extent.x, max(extent.y, extent.z));
}
