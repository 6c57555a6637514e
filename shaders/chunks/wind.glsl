// One wind for grass, leaves, flag and particles, in metres a second.
vec3 windAt(vec3 position, float time) {
  float front = position.x * 0.35 + position.z * 0.2;
  float gust = sin(time * 0.9 + front) * 0.5 + sin(time * 2.1 + front * 2.3) * 0.25;
  return vec3(-1.0, 0.0, 0.3 * sin(time * 0.6 + position.x * 0.3) + 0.1) * (1.6 + gust * 1.2);
}

// How far the wind moves a leaf that is at `onTree` in its model.
vec3 leafSway(vec3 onTree, vec3 position, float time) {
  float flutter = sin(time * 3.0 + dot(onTree, vec3(5.0, 7.0, 3.0)));
  return windAt(position, time) * (0.05 + 0.018 * flutter);
}
