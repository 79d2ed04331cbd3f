// The cells are drawn with no vertex buffers: each vertex looks up its cell, and then its point, in textures. A point
// is two floats an axis, a coarse part and the rest, and the eye is taken from each part apart. That leaves some 14
// digits, so map coordinates stand still at any zoom.

export const TEXTURE_WIDTH = 4096

export const VERTEX_SHADER = /* glsl */ `
precision highp float;
precision highp int;
uniform highp sampler2D points;
uniform highp sampler2D cells;
uniform highp sampler2D shades;
uniform bool shadesByPoint;
uniform int firstCell;
uniform vec4 eye;
uniform vec2 scale;
out vec3 weights;
out float shade;
flat out float marked;

vec4 item(highp sampler2D items, int index) {
  return texelFetch(items, ivec2(index % ${TEXTURE_WIDTH}, index / ${TEXTURE_WIDTH}), 0);
}

void main() {
  int index = gl_VertexID / 3;
  vec4 cell = item(cells, index);
  weights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  int corner = int(dot(cell.xyz, weights));
  vec4 offset = item(points, corner) - eye;
  shade = item(shades, shadesByPoint ? corner : firstCell + index).x;
  marked = cell.w;
  gl_Position = vec4(offset.xy * scale + offset.zw * scale, 0.0, 1.0);
}`

export const FRAGMENT_SHADER = /* glsl */ `
precision highp float;
uniform sampler2D ramp;
uniform bool shaded;
uniform vec4 fill;
uniform vec4 edge;
uniform vec4 mark;
uniform float pixelRatio;
in vec3 weights;
in float shade;
flat in float marked;
out vec4 colour;

void main() {
  vec3 dx = dFdx(weights);
  vec3 dy = dFdy(weights);
  vec3 heights = inversesqrt(dx * dx + dy * dy + 1e-30);
  vec3 distances = weights * heights;
  float onEdge = clamp(0.5 * pixelRatio + 0.5 - min(distances.x, min(distances.y, distances.z)), 0.0, 1.0);
  // Edges fade as cells shrink to a few pixels, where they would cover the colour.
  float room = smoothstep(1.0, 9.0, max(heights.x, max(heights.y, heights.z)) / pixelRatio);
  vec4 body = shaded && shade >= 0.0 ? texture(ramp, vec2(shade, 0.5)) : fill;
  colour = mix(mix(body, mark, marked), vec4(edge.rgb, 1.0), onEdge * edge.a * mix(0.3, 1.0, room));
}`
