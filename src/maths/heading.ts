const TURN = 2 * Math.PI;

/**
 * An angle with its cosine and sine, the same in every engine. `sin` and `cos` make garbage in a loop that is too large
 * for V8 to inline them. This calls nothing and passes no fraction, so it never does.
 */
export class Heading {
  /** In radians. */
  angle = 0;
  /** As of the last `resolve`. */
  cosine = 1;
  /** As of the last `resolve`. */
  sine = 0;

  /** Works out `cosine` and `sine` from `angle`, far more finely than an f32 can hold. */
  resolve(): void {
    // The Taylor series of a quarter of the angle, which is then doubled twice.
    const quarter = (this.angle % TURN) / 4;
    const square = quarter * quarter;
    let cosine = 1;
    let sine = 1;
    for (let power = 18; power > 0; power -= 2) {
      cosine = 1 - (cosine * square) / (power * (power - 1));
      sine = 1 - (sine * square) / (power * (power + 1));
    }
    sine *= quarter;
    const halfSine = 2 * sine * cosine;
    const halfCosine = 1 - 2 * sine * sine;
    this.sine = 2 * halfSine * halfCosine;
    this.cosine = 1 - 2 * halfSine * halfSine;
  }
}
