// An instance is a short run of a model's corners, which it reads from a table.

#include "chunks/table"

in vec4 run; // the run's first corner, the model's last, and a number for the vertex shader

// Spare vertices fall on one point and draw nothing.
int cornerOfRun(float vertex) {
  return int(min(run.x + vertex, run.y));
}
