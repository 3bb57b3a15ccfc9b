import { DrawFlag } from '../../src/draw/items.ts';
import {
  FLASHED,
  FORM_SHIFT,
  IN_DEVICE_PIXELS,
  ROTATED_FRAME,
  SEGMENT_FORM,
  SLOT_SHIFT,
  TRIANGLE_FORM,
} from './quad-format.ts';
import { ROW_BITS } from './texel-buffer.ts';

/** Has no attributes: the vertex number picks a quad and its corner. Instancing is far slower without a GPU. */
export const quadVertexShader = (): string => `
uniform highp usampler2D uQuads;
uniform highp usampler2D uDetails;
uniform vec4 uWorld; // the camera's position, and its scale times cos and sin
uniform vec4 uOrigins; // of the camera and of the screen, in device pixels
uniform vec4 uSurface; // 2 / width, 2 / height (negative in a texture), the screen's scale, and 1 for pixel art
uniform int uFirstDetail; // of a run
out vec2 vPoint;
flat out vec4 vColor;
flat out vec4 vBox;
flat out int vBits;
#if FLASH
flat out vec4 vFlash;
#endif
#if SHAPES
flat out vec4 vExtra;
flat out vec3 vSizes; // a pixel in the shape's units on each axis, and a segment's width
#endif

uvec4 fetch(highp usampler2D words, int texel) {
  return texelFetch(words, ivec2(texel & ${(1 << ROW_BITS) - 1}, texel >> ${ROW_BITS}), 0);
}

vec4 unpackColor(uint color) {
  vec4 parts = vec4((uvec4(color) >> uvec4(16, 8, 0, 24)) & 255u) / 255.0;
  return vec4(parts.rgb * parts.a, parts.a);
}

// The built-in cos and sin may be wrong in the third digit, which shows on a long shape.
vec2 direction(float angle) {
  float h = angle * 0.5 - 3.14159265 * round(angle / 6.28318531);
  float q = h * h;
  float s = h * (1.0 - q / 6.0 * (1.0 - q / 20.0 * (1.0 - q / 42.0 * (1.0 - q / 72.0 * (1.0 - q / 110.0)))));
  float c = 1.0 - q / 2.0 * (1.0 - q / 12.0 * (1.0 - q / 30.0 * (1.0 - q / 56.0 * (1.0 - q / 90.0))));
  return vec2(c * c - s * s, 2.0 * s * c);
}

vec2 turn(vec2 point, vec2 by) {
  return vec2(point.x * by.x - point.y * by.y, point.x * by.y + point.y * by.x);
}

void main() {
  int corner = gl_VertexID & 3;
  vec2 unit = vec2(corner & 1, corner >> 1);
  vec4 place = uintBitsToFloat(fetch(uQuads, (gl_VertexID >> 2) * 2));
  uvec4 look = fetch(uQuads, (gl_VertexID >> 2) * 2 + 1);
  int bits = int(look.w);
  int form = bits >> ${FORM_SHIFT};
#if RUN
  int details = uFirstDetail + int(look.y) * (2 + FLASH);
#else
  int details = form == ${TRIANGLE_FORM} ? 0 : int(look.y);
#endif
  vec4 first = uintBitsToFloat(fetch(uDetails, details));
  uvec4 second = fetch(uDetails, details + 1);
#if RUN
  ivec4 signs = ivec4(second >> 31);
  bits |= ((signs.x | signs.y << 1 | signs.z << 2) << ${SLOT_SHIFT}) | signs.w * ${ROTATED_FRAME};
  second &= 0x7fffffffu;
#endif
#if FLASH
  vFlash = RUN == 1 || (bits & ${FLASHED}) != 0 ? unpackColor(fetch(uDetails, details + 2).x) : vec4(0.0);
#endif
  vBits = bits;
  vColor = unpackColor(look.z);

  vec4 view = vec4(uWorld.xy, uWorld.z, -uWorld.w);
  vec2 origin = uOrigins.xy;
  if ((bits & ${DrawFlag.screen}) != 0) { view = vec4(0.0, 0.0, uSurface.z, 0.0); origin = uOrigins.zw; }
  if ((bits & ${IN_DEVICE_PIXELS}) != 0) { view = vec4(0.0, 0.0, 1.0, 0.0); origin = vec2(0.0); }

  vBox = uintBitsToFloat(second);
  vPoint = mix(vBox.xy, vBox.zw, (bits & ${ROTATED_FRAME}) != 0 ? vec2(1.0 - unit.y, unit.x) : unit);
  vec2 local = mix(first.xy, first.zw, unit);
  if ((bits & ${DrawFlag.flipDiagonal}) != 0) local = local.yx;
  if ((bits & ${DrawFlag.flipX}) != 0) local.x = -local.x;
  if ((bits & ${DrawFlag.flipY}) != 0) local.y = -local.y;

#if SHAPES
  vec2 pixel = 1.0 / max(abs(place.zw) * length(view.zw), 1e-12);
  vSizes = vec3(pixel, 0.0);
  vExtra = uintBitsToFloat(second);
  if (form == ${SEGMENT_FORM}) {
    vSizes.z = uintBitsToFloat(fetch(uDetails, details + 2).x);
    vec2 along = first.zw == first.xy ? vec2(1.0, 0.0) : normalize(first.zw - first.xy);
    local = mix(first.xy, first.zw, unit.x) + turn(unit * 2.0 - 1.0, along) * (vSizes.z / 2.0 + 1.5 * max(pixel.x, pixel.y));
  } else if (form != 0) {
    vExtra = unpackColor(second.x);
    local = (unit * 2.0 - 1.0) * (first.xy + first.w / 2.0 + pixel);
  }
  if (form != 0) { vPoint = local; vBox = first; }
#endif

  float angle = uintBitsToFloat(look.x);
  vec2 facing = direction(angle);
  vec2 point = (place.xy - view.xy) + turn(local * place.zw, facing);
  point = turn(point, view.zw) + origin;
  bool isUprightSprite = form == 0 && angle == 0.0 && view.w == 0.0 && (bits & ${IN_DEVICE_PIXELS}) == 0;
  if (uSurface.w > 0.0 && isUprightSprite) point = floor(point + 0.499);

#if SHAPES
  if (form == ${SEGMENT_FORM}) {
    // The rasteriser would round the corners behind our back, and two segments would disagree about their joint.
    vec2 back = turn(facing, view.zw) * vec2(1.0, -1.0) / dot(view.zw, view.zw);
    vPoint += turn(round(point) - point, back) / place.zw;
    point = round(point);
  }
  if (form == ${TRIANGLE_FORM}) {
    point = corner == 0 ? place.xy : corner == 1 ? place.zw : uintBitsToFloat(look.xy);
    vPoint = vec2(1 - ((bits >> (${SLOT_SHIFT} + corner)) & 1));
  }
#endif
  gl_Position = vec4(point.x * uSurface.x - 1.0, sign(uSurface.y) - point.y * uSurface.y, 0.0, 1.0);
}`;
