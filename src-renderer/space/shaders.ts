// Positions come relative to the middle of the scene and in units of its size, so that single precision is enough.

const PLACE = /* glsl */ `
precision highp float;
uniform mat3 turn;
uniform vec3 shift;
uniform vec3 scale;
in vec3 position;

vec4 place(float toward) {
  return vec4((turn * position + shift + vec3(0.0, 0.0, toward)) * scale, 1.0);
}`

export const FACE_VERTEX_SHADER = /* glsl */ `${PLACE}
in vec3 normal;
in vec3 tint;
out vec3 weights;
flat out vec3 lit;

void main() {
  weights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  vec3 seen = turn * normal;
  float light = dot(seen.z < 0.0 ? -seen : seen, normalize(vec3(-0.35, 0.5, 0.8)));
  lit = tint * (0.72 + 0.3 * light);
  gl_Position = place(0.0);
}`

export const FACE_FRAGMENT_SHADER = /* glsl */ `
precision highp float;
uniform vec4 edge;
uniform float pixelRatio;
in vec3 weights;
flat in vec3 lit;
out vec4 colour;

void main() {
  vec3 heights = 1.0 / max(fwidth(weights), 1e-9);
  vec3 distances = weights * heights;
  float onEdge = clamp(0.4 * pixelRatio + 0.5 - min(distances.x, min(distances.y, distances.z)), 0.0, 1.0);
  float room = smoothstep(1.0, 10.0, max(heights.x, max(heights.y, heights.z)) / pixelRatio);
  colour = vec4(mix(lit, edge.rgb, edge.a * onEdge * mix(0.25, 1.0, room)), 1.0);
}`

/** Lifted off the faces that it lies on, but by less than a dot, or it would show through thin walls. */
export const LINE_VERTEX_SHADER = /* glsl */ `${PLACE}
uniform float lift;

void main() {
  gl_Position = place(0.3 * lift);
}`

export const LINE_FRAGMENT_SHADER = /* glsl */ `
precision highp float;
uniform vec4 ink;
out vec4 colour;

void main() {
  colour = ink;
}`

export const DOT_VERTEX_SHADER = /* glsl */ `${PLACE}
uniform float size;
uniform float lift;

void main() {
  gl_PointSize = size;
  gl_Position = place(lift);
}`

export const DOT_FRAGMENT_SHADER = /* glsl */ `
precision highp float;
uniform vec4 ink;
out vec4 colour;

void main() {
  if (length(gl_PointCoord - 0.5) > 0.5) discard;
  colour = vec4(ink.rgb * ink.a, ink.a);
}`
