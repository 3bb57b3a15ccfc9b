/** Overlaps shallower than `SLOP + SLOP_GROWTH × distance from the origin` are rounding, and count as touching. */
export const SLOP = 1e-3;
export const SLOP_GROWTH = 3e-7;

/** A point that moves against a rounded box at the origin. Fractions pass through fields, so that none is boxed. */
export class Sweep {
  x = 0.5;
  y = 0.5;
  moveX = 0.5;
  moveY = 0.5;
  halfX = 0.5;
  halfY = 0.5;
  radius = 0.5;
  slop = 0.5;

  /** The share of the move that comes before the hit. */
  time = 0.5;
  /** Points out of the box. */
  normalX = 0.5;
  normalY = 0.5;
  /** How far the point starts inside. More than `slop` is an overlap. */
  depth = 0.5;
  /** A corner may be part of a seam, so a face that is hit at the same time goes first. */
  isCorner = false;

  /** Whether the point starts inside or runs into the box. Sliding along its surface is neither. */
  test(): boolean {
    const { x, y, moveX, moveY, halfX, halfY, radius, slop } = this;
    const outX = Math.abs(x) - halfX;
    const outY = Math.abs(y) - halfY;
    const sideX = x < 0 ? -1 : 1;
    const sideY = y > 0 ? 1 : -1;
    const isDiagonal = outX > 0 && outY > 0;
    const distance = isDiagonal ? Math.sqrt(outX * outX + outY * outY) : Math.max(outX, outY);
    this.depth = radius - distance;
    this.isCorner = false;
    if (this.depth > slop) {
      this.time = 0;
      this.normalX = isDiagonal ? (sideX * outX) / distance : outX > outY ? sideX : 0;
      this.normalY = isDiagonal ? (sideY * outY) / distance : outX > outY ? 0 : sideY;
      return true;
    }

    // When it reaches the line of each face, or -1 if it is past that line or moves away.
    const timeX = x * moveX < 0 && outX - radius >= -slop ? Math.max(outX - radius, 0) / Math.abs(moveX) : -1;
    const timeY = y * moveY < 0 && outY - radius >= -slop ? Math.max(outY - radius, 0) / Math.abs(moveY) : -1;
    const time = Math.max(timeX, timeY, 0);
    if (time > 1) return false;
    const hitX = x + moveX * time;
    const hitY = y + moveY * time;
    const inset = radius > 0 ? 0 : slop;
    const isTopOrBottom = timeY === time && Math.abs(hitX) <= halfX - inset;
    const isSide = !isTopOrBottom && timeX === time && Math.abs(hitY) <= halfY - inset;
    this.time = time;
    this.normalX = isSide ? sideX : 0;
    this.normalY = isSide ? 0 : sideY;
    if (isTopOrBottom || isSide) return true;

    this.isCorner = true;
    if (radius === 0)
      return timeX >= 0 && timeY >= 0 && Math.abs(hitX) <= halfX + slop && Math.abs(hitY) <= halfY + slop;

    const fromX = x - (hitX < 0 ? -halfX : halfX);
    const fromY = y - (hitY < 0 ? -halfY : halfY);
    const along = fromX * moveX + fromY * moveY;
    if (!(along < 0)) return false;
    const lengthSquared = moveX * moveX + moveY * moveY;
    const aside = fromX * moveY - fromY * moveX;
    const missSquared = (aside * aside) / lengthSquared;
    // A graze passes, unless it leads on into a face.
    const reach = hitX * moveX < 0 && hitY * moveY < 0 ? radius : radius - slop;
    if (missSquared >= reach * reach) return false;
    this.time = Math.max(-along / lengthSquared - Math.sqrt((radius * radius - missSquared) / lengthSquared), 0);
    const normalX = fromX + moveX * this.time;
    const normalY = fromY + moveY * this.time;
    const length = Math.sqrt(normalX * normalX + normalY * normalY);
    this.normalX = normalX / length;
    this.normalY = normalY / length;
    return this.time <= 1;
  }
}
