/** `value`, kept between `min` and `max`. NaN stays NaN. */
export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** The point a share `t` of the way from `from` to `to`: exactly `from` at 0, exactly `to` at 1, and beyond outside. */
export function lerp(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}
