/** A place in the plane. */
export interface Point {
  /** To the right. */
  x: number;
  /** Downwards. */
  y: number;
}

/** An upright rectangle. */
export interface Bounds {
  /** The least x. */
  left: number;
  /** The least y. */
  top: number;
  /** The greatest x. */
  right: number;
  /** The greatest y. */
  bottom: number;
}
