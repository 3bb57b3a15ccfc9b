import { ELLIPSE_FORM, FORM_SHIFT, GLOW_FORM, SEGMENT_FORM, SLOT_SHIFT, SLOTS, TRIANGLE_FORM } from './quad-format.ts';

/** GLSL cannot index samplers by a variable. */
function pickTexture(count: number): string {
  const cases = Array.from({ length: count }, (_, slot) => `if (slot == ${slot}) return read(uTextures[${slot}]);`);
  return `${cases.slice(1).join('\n')} return read(uTextures[0]);`;
}

/** Shapes are distances to their edge, so that they are smooth at any zoom. Colours are premultiplied. */
export const quadFragmentShader = (textures: number): string => `
uniform sampler2D uTextures[${Math.max(1, textures)}];
in vec2 vPoint;
flat in vec4 vColor;
flat in vec4 vBox;
flat in int vBits;
#if FLASH
flat in vec4 vFlash;
#endif
out vec4 finalColor;

// Staying half a texel inside the frame keeps its neighbours in the atlas out.
vec4 read(sampler2D image) {
  vec2 inset = min(0.5 / vec2(textureSize(image, 0)), (vBox.zw - vBox.xy) / 2.0);
  return texture(image, clamp(vPoint, vBox.xy + inset, vBox.zw - inset));
}

vec4 picture() {
  int slot = (vBits >> ${SLOT_SHIFT}) & ${SLOTS - 1};
  ${textures > 0 ? pickTexture(textures) : 'return vec4(0.0);'}
}

#if SHAPES
flat in vec4 vExtra;
flat in vec3 vSizes;

// How much of a pixel lies in a band around 0, along one direction.
float band(float distance, float reach, float pixel) {
  return clamp((reach - distance) / pixel + 0.5, 0.0, 1.0) - clamp((-reach - distance) / pixel + 0.5, 0.0, 1.0);
}

float pixelAlong(vec2 normal) {
  float size = length(normal);
  return size > 1e-20 ? 1.0 / length(normal / size / vSizes.xy) : vSizes.x;
}

float roundedBox(vec2 reach, float radius) {
  vec2 point = abs(vPoint);
  vec2 beyond = point - reach + radius;
  float sides = band(point.x, reach.x, vSizes.x) * band(point.y, reach.y, vSizes.y);
  if (min(reach.x, reach.y) <= 0.0) return 0.0;
  if (radius <= 0.0 || min(beyond.x, beyond.y) <= 0.0) return sides;
  return min(sides, clamp((radius - length(beyond)) / pixelAlong(beyond) + 0.5, 0.0, 1.0));
}

// The signed distance to an ellipse, and a pixel's size in that direction. Each round finds a nearer point of it.
vec2 ellipse(vec2 radii) {
  vec2 point = abs(vPoint);
  vec2 nearest = vec2(0.70710678);
  for (int i = 0; i < 3; i++) {
    vec2 center = (radii.x * radii.x - radii.y * radii.y) * vec2(1.0, -1.0) * nearest * nearest * nearest / radii;
    vec2 toward = (point - center) * length(radii * nearest - center) / max(length(point - center), 1e-20);
    nearest = normalize(clamp((toward + center) / radii, 1e-6, 1.0));
  }
  float side = length(point / radii) < 1.0 ? -1.0 : 1.0;
  return vec2(side * length(point - radii * nearest), pixelAlong(nearest / radii));
}

vec4 shape(int form) {
  if (form == ${TRIANGLE_FORM}) return vColor * vPoint.x;
  if (form == ${GLOW_FORM}) return vColor * (1.0 - smoothstep(0.0, 1.0, length(vPoint / vBox.xy)));
  if (form == ${SEGMENT_FORM}) {
    vec2 along = vBox.zw - vBox.xy;
    vec2 offset = vPoint - vBox.xy;
    // The cut is moved a little, so that no pixel centre lies exactly on it.
    float shift = 0.0137 * vSizes.x;
    bool isBefore = vExtra.xy != vec2(0.0) && dot(offset, vExtra.xy) < shift;
    if (isBefore || dot(vPoint - vBox.zw, vExtra.zw) >= shift) return vec4(0.0);
    offset -= along * clamp(dot(offset, along) / max(dot(along, along), 1e-20), 0.0, 1.0);
    return vColor * band(length(offset), vSizes.z / 2.0, pixelAlong(offset));
  }
  float reach = vBox.w / 2.0;
  float fill;
  float stroke = 0.0;
  if (form == ${ELLIPSE_FORM}) {
    vec2 edge = ellipse(vBox.xy);
    fill = clamp(0.5 - edge.x / edge.y, 0.0, 1.0);
    stroke = band(edge.x, reach, edge.y);
  } else {
    fill = roundedBox(vBox.xy, vBox.z);
    if (reach > 0.0) {
      stroke = roundedBox(vBox.xy + reach, vBox.z > 0.0 ? vBox.z + reach : 0.0);
      stroke -= roundedBox(vBox.xy - reach, vBox.z - reach);
    }
  }
  return vExtra * stroke + vColor * fill * (1.0 - vExtra.a * stroke);
}
#endif

void main() {
#if SHAPES
  int form = vBits >> ${FORM_SHIFT};
  if (form != 0) { finalColor = shape(form); return; }
#endif
  finalColor = picture() * vColor;
#if FLASH
  finalColor.rgb = finalColor.rgb * (1.0 - vFlash.a) + vFlash.rgb * finalColor.a;
#endif
}`;
