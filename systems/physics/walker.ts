import type { Mover } from './mover.ts';

/** The highest lip that a walker steps over, in pixels, as where two shapes that were drawn by hand do not quite meet. */
const LIP = 2;
/** How far past a lip it feels for a floor. */
const FEELER = 1;

/** With slopes, has the body that is being moved keep its feet: it follows floors, and neither slides nor takes off. */
export class Walker {
  private readonly mover: Mover;
  /** Whether it has been on a floor since the step began, and has not left it by itself. */
  private isWalking = false;
  /** The sideways part of the normal of the steep slope that it hit last, or 0. */
  private lastSteep = 0.5;
  private lip = 0.5;
  private startX = 0.5;
  private startY = 0.5;

  constructor(mover: Mover) {
    this.mover = mover;
  }

  /** Call it once the cast stands at the start of the body's path. */
  begin(id: number): void {
    const { cast, bodies, wasGrounded, pullY } = this.mover;
    const pull = pullY * bodies.gravityScale[id];
    const fall = bodies.velocityY[id];
    this.isWalking = pull > 0 && wasGrounded[id] !== 0 && fall >= 0 && (bodies.bounce[id] === 0 || fall <= 2 * pull);
    this.lip = Math.min(LIP, (cast.halfY + cast.radius) / 2);
    this.lastSteep = 0;
    this.startX = cast.x;
    this.startY = cast.y;
  }

  /** Answers the cast's hit, or returns false to leave that to the rules of bouncing and sliding. */
  meet(id: number): boolean {
    const { mover } = this;
    const { cast, bodies } = mover;
    const { velocityX, velocityY, bounce } = bodies;
    const { normalX, normalY, shove, hit } = cast;
    const pull = mover.pullY * bodies.gravityScale[id];
    const approach = -(velocityX[id] * normalX + velocityY[id] * normalY);
    const isSoft = bounce[id] === 0 || approach <= -2 * pull * normalY;
    if (!(pull > 0)) return false;

    if (normalY <= mover.shapes.floor) {
      if (!this.isWalking && !(isSoft && (bounce[id] === 0 || Math.abs(velocityY[id]) <= 2 * pull))) return false;
      mover.block(id);
      const fall = Math.max(velocityY[id], 0);
      const grip = bodies.friction[id] * fall;
      velocityX[id] -= Math.max(-grip, Math.min(grip, velocityX[id]));
      velocityY[id] -= fall;
      mover.moveY = (shove - mover.moveX * normalX) / normalY;
      this.isWalking = velocityY[id] === 0;
      return true;
    }

    if (isSoft && normalY < 0 && this.lastSteep * normalX < 0 && shove === 0 && velocityY[id] >= 0) {
      // Two steep sides hold it between them as a floor would.
      mover.block(id);
      velocityX[id] = velocityY[id] = mover.moveX = mover.moveY = cast.normalX = 0;
      cast.normalY = -1;
      mover.press(id, hit, cast, 1);
      return true;
    }
    this.lastSteep = normalY < 0 ? normalX : 0;
    const isAhead = mover.moveX * normalX < Math.min(shove, 0);
    if (isAhead && this.isWalking && this.stepUp(id)) return true;
    if (!isSoft || normalX === 0) return false;
    if (isAhead && (this.isWalking || normalY < 0)) {
      // What is too steep is a wall. Sliding along it would let a body climb.
      mover.block(id);
      if (velocityX[id] * normalX < 0) velocityX[id] = 0;
      mover.moveX = Math.min(shove, 0) / normalX;
      if (this.isWalking) {
        mover.moveY = cast.otherY;
        return true;
      }
    }
    return false;
  }

  /** Puts the body back on a floor that fell away under it, or that it overshot at a crest. */
  end(id: number): void {
    const { mover } = this;
    const { cast, bodies } = mover;
    const { floor } = mover.shapes;
    if (!this.isWalking || bodies.velocityY[id] < 0) return;
    const { x, y } = cast;
    const steepness = Math.sqrt(Math.max(1 - floor * floor, 0)) / -floor;
    const drop = 2 * Math.abs(x - this.startX - mover.carriedX) * steepness + this.lip;
    cast.from = cast.to = 1;
    cast.seeksOverlap = false;
    cast.moveX = 0;
    // From a little above, it also finds a one-way floor whose lip it has walked into.
    for (let lift = 1; lift >= 0; lift--) {
      cast.x = x;
      cast.y = y - this.lip * lift;
      cast.moveY = drop + this.lip * lift;
      mover.advance(id);
      if (cast.hit === 0 || !cast.isOverlap) break;
    }
    const landing = cast.y;
    if (cast.hit !== 0 && !cast.isOverlap && cast.normalY > floor) {
      // The steep side of a lip holds it, if there is a floor just beside that.
      cast.x += Math.sign(cast.normalX) * FEELER;
      cast.moveY = this.lip + FEELER * steepness;
      mover.advance(id);
    }
    const isFloor = cast.hit !== 0 && !cast.isOverlap && cast.normalY <= floor;
    // Another body may be what it stands on, and these casts do not see those.
    const lands = isFloor && (landing <= y + cast.sweep.slop || !mover.isOnBody);
    cast.x = x;
    cast.y = lands ? landing : y;
    if (!lands) return;
    cast.time = 1;
    mover.block(id);
    bodies.velocityY[id] = 0;
    if (bodies.bounce[id] > 0) this.payForClimb(id);
  }

  /** A ball has no legs: it buys height with speed. */
  private payForClimb(id: number): void {
    const { cast, bodies, pullY, dt, carriedY } = this.mover;
    const { velocityX, gravityScale } = bodies;
    const climb = this.startY + carriedY - cast.y;
    if (climb <= cast.sweep.slop) return;
    const left = velocityX[id] * velocityX[id] - (2 * pullY * gravityScale[id] * climb) / dt;
    velocityX[id] = left > 0 ? Math.sign(velocityX[id]) * Math.sqrt(left) : 0;
  }

  /** Lifts the cast onto what it has hit, if that is low and has a floor on top. Otherwise it leaves the cast as it was. */
  private stepUp(id: number): boolean {
    const { mover } = this;
    const { cast } = mover;
    const { x, y, hit, time, normalX, normalY, shove, otherY } = cast;
    cast.from = cast.to = time;
    cast.seeksOverlap = false;
    for (let leg = 0; leg < 3; leg++) {
      cast.moveX = leg === 1 ? -Math.sign(normalX) * FEELER : 0;
      cast.moveY = (leg - 1) * this.lip;
      mover.advance(id);
    }
    const isLow =
      cast.hit !== 0 && cast.normalY <= mover.shapes.floor && Math.abs(cast.x - x) > FEELER / 2 && cast.y < y;
    cast.x = x;
    cast.time = time;
    if (isLow) {
      mover.moveY = cast.otherY;
      return true;
    }
    cast.y = y;
    cast.hit = hit;
    cast.normalX = normalX;
    cast.normalY = normalY;
    cast.shove = shove;
    cast.otherY = otherY;
    return false;
  }
}
