// What model.frag.glsl takes from a vertex shader.

out vec3 worldPosition;
out vec3 worldNormal;
out vec3 grainPosition;
out vec3 albedo;
out vec3 emission;
flat out vec3 material;
flat out vec2 harm;
