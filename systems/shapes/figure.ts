import type { Point } from '../../src/index.ts';

/** A point to write to. A literal will not do: V8 boxes its numbers once any other `{ x, y }` holds an object. */
export class Spot implements Point {
  x = 0;
  y = 0;
}

/**
 * A filled ring or ellipse in the world, rewritten for each shape. Fractions pass through its fields, so that nothing
 * is boxed.
 */
export class Figure {
  /** The origin of a ring, or the middle of an ellipse. */
  x = 0;
  y = 0;
  /** The rotation. `turn` finds its cosine and sine. */
  angle = 0;
  cos = 1;
  sin = 0;
  scaleX = 1;
  scaleY = 1;
  /** Both above 0 for an ellipse, and both 0 for a ring. */
  radiusX = 0;
  radiusY = 0;
  /** The first `length` numbers are the x and y of each corner of a ring, relative to the origin. */
  corners = new Float64Array(12);
  length = 0;
  /** A box around it, in the world. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /**
   * A series for a sixteenth of the angle, doubled four times. It does without `sin` and `cos`, which box their numbers
   * when they are called from this deep inside an operation. Released replays hold its bits, which are not `Heading`'s.
   */
  turn(): void {
    const small = (this.angle % (2 * Math.PI)) / 16;
    let cos = 1;
    let sin = 1;
    for (let power = 14; power > 0; power -= 2) {
      cos = 1 - (cos * small * small) / (power * (power - 1));
      sin = 1 - (sin * small * small) / (power * (power + 1));
    }
    sin *= small;
    for (let doubling = 0; doubling < 4; doubling++) {
      const square = sin * sin;
      sin *= 2 * cos;
      cos = 1 - 2 * square;
    }
    this.cos = cos;
    this.sin = sin;
  }

  /** Makes it a ring, and gives the array for its corners. Call `placeRing` after filling that. */
  beginRing(length: number): Float64Array {
    if (length > this.corners.length) this.corners = new Float64Array(length * 2);
    this.length = length;
    this.radiusX = this.radiusY = 0;
    return this.corners;
  }

  /** Scales the corners, then turns them. */
  placeRing(): void {
    const { corners, length, cos, sin } = this;
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
    for (let i = 0; i < length; i += 2) {
      const x = corners[i] * this.scaleX;
      const y = corners[i + 1] * this.scaleY;
      corners[i] = x * cos - y * sin;
      corners[i + 1] = x * sin + y * cos;
      this.left = Math.min(this.left, this.x + corners[i]);
      this.right = Math.max(this.right, this.x + corners[i]);
      this.top = Math.min(this.top, this.y + corners[i + 1]);
      this.bottom = Math.max(this.bottom, this.y + corners[i + 1]);
    }
  }

  /** Makes it the scaled circle whose radius is in `radiusX`. One with no area becomes a ring of two corners. */
  placeCircle(): void {
    const radius = this.radiusX;
    this.radiusX = Math.abs(radius * this.scaleX);
    this.radiusY = Math.abs(radius * this.scaleY);
    if (this.radiusX === 0 || this.radiusY === 0) {
      const corners = this.beginRing(4);
      corners[0] = corners[1] = -radius;
      corners[2] = corners[3] = radius;
      return this.placeRing();
    }
    if (this.radiusX === this.radiusY) {
      // Turning a circle would only add rounding.
      this.cos = 1;
      this.sin = 0;
    }
    const reach = Math.max(this.radiusX, this.radiusY);
    this.length = 0;
    this.left = this.x - reach;
    this.right = this.x + reach;
    this.top = this.y - reach;
    this.bottom = this.y + reach;
  }
}
