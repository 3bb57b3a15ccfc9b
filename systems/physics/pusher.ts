import { Braces } from './braces.ts';
import type { Mover } from './mover.ts';
import { END_X, END_Y, STRIDE } from './shapes.ts';

/** A body that gives way by less than this share of a push is stuck. */
const STUCK = 0.1;

/** Parts two bodies along a normal, and trades their momentum. A push never takes a body through a solid. */
export class Pusher {
  /** The normal, which points to the first of the two, and how far they are inside each other along it. */
  normalX = 0.5;
  normalY = 0.5;
  depth = 0.5;
  /** The part of the way that the first should go. */
  share = 0.5;
  /** Whether each is stopped by the other. */
  stopsA = false;
  stopsB = false;
  /** In and out of `shift`: the distance to go along the normal, and then what is left of it. */
  distance = 0.5;
  /** By id: 1 if a moving solid presses on it, or on what it leans on. */
  readonly squeezed: Uint8Array;
  readonly braces: Braces;
  /** How far each body can still be pushed without meeting a solid. Negative until that is looked up. */
  private readonly leeway: Float32Array;
  private readonly mover: Mover;
  private readonly onShift: (id: number) => void;

  constructor(mover: Mover, onShift: (id: number) => void) {
    const rows = mover.shapes.roles.length;
    this.squeezed = new Uint8Array(rows);
    this.braces = new Braces(rows);
    this.leeway = new Float32Array(rows);
    this.mover = mover;
    this.onShift = onShift;
  }

  /** Call it before a body's first push in a step. */
  reset(id: number): void {
    this.leeway[id] = -1;
    this.braces.counts[id] = this.squeezed[id] = 0;
  }

  /** Leaves in `distance` how far they still overlap. */
  part(a: number, b: number): void {
    const { braces, squeezed, depth, share, stopsA, stopsB } = this;
    // What one cannot give way, because it is against a wall, the other must.
    this.distance = depth * share;
    let isStuckA = stopsA && !this.shift(a, 1);
    this.distance += depth * (1 - share);
    const isStuckB = stopsB && !this.shift(b, -1);
    if (stopsA && !isStuckA && this.distance > 0) isStuckA = !this.shift(a, 1);
    this.collide(a, b);
    for (let sign = 1; sign >= -1; sign -= 2) {
      if (!(sign > 0 ? isStuckB && stopsA : isStuckA && stopsB)) continue;
      braces.x = this.normalX * sign;
      braces.y = this.normalY * sign;
      braces.add(sign > 0 ? a : b);
      squeezed[a] = squeezed[b] |= squeezed[a];
    }
  }

  /** Pushes a body along the normal, or against it. Returns false if it is stuck. */
  shift(id: number, sign: number): boolean {
    const { mover, braces, distance, leeway } = this;
    const { data } = mover.shapes;
    if (!(distance > 0)) return true;
    const wayX = (braces.x = this.normalX * sign);
    const wayY = (braces.y = this.normalY * sign);
    const isBraced = braces.counts[id] > 0;
    if (isBraced) {
      braces.limit(id);
      if (braces.x * wayX + braces.y * wayY < STUCK) return false;
      braces.leave(id);
    }
    const moveX = braces.x * distance;
    const moveY = braces.y * distance;
    const at = id * STRIDE;
    const fromX = data[at + END_X];
    const fromY = data[at + END_Y];
    if (leeway[id] < 0) this.measure(id);
    let isFree = !isBraced;
    if (distance < leeway[id]) {
      leeway[id] -= distance;
      data[at + END_X] += moveX;
      data[at + END_Y] += moveY;
    } else {
      const { cast } = mover;
      this.aim(id);
      cast.moveX = moveX;
      cast.moveY = moveY;
      cast.seeksOverlap = false;
      // Sliding on once keeps two bodies that lie against one wall from jamming.
      for (let leg = 0; leg < 2; leg++) {
        mover.advance(id);
        if (cast.hit === 0) break;
        isFree = false;
        this.lean(id);
        const along = (moveY * cast.normalX - moveX * cast.normalY) * (1 - cast.time);
        if (along === 0) break;
        cast.moveX = -along * cast.normalY;
        cast.moveY = along * cast.normalX;
      }
      data[at + END_X] = cast.x;
      data[at + END_Y] = cast.y;
      leeway[id] = 0;
    }
    const gained = (data[at + END_X] - fromX) * wayX + (data[at + END_Y] - fromY) * wayY;
    this.distance = isFree ? 0 : Math.max(distance - gained, 0);
    if (Math.abs(data[at + END_X] - fromX) + Math.abs(data[at + END_Y] - fromY) > 1e-4) this.onShift(id);
    if (isFree) return true;
    braces.x = wayX;
    braces.y = wayY;
    braces.limit(id);
    return braces.x * wayX + braces.y * wayY >= STUCK;
  }

  /** Has a body lean on the solid that the cast has hit, and bounce off it if it was heading there. */
  private lean(id: number): void {
    const { braces, mover } = this;
    const { normalX, normalY, shove, isOverlap } = mover.cast;
    const { velocityX, velocityY, bounce } = mover.bodies;
    braces.x = normalX;
    braces.y = normalY;
    braces.add(id);
    if (shove > 0 || isOverlap) this.squeezed[id] = 1;
    const approach = -(velocityX[id] * normalX + velocityY[id] * normalY);
    if (!(approach > 0)) return;
    const isResting = approach <= 2 * Math.abs(mover.pullX * normalX + mover.pullY * normalY);
    velocityX[id] += approach * (isResting ? 1 : 1 + bounce[id]) * normalX;
    velocityY[id] += approach * (isResting ? 1 : 1 + bounce[id]) * normalY;
  }

  /** An impulse moves each body only in the ways that are open to it, and so can never add energy. */
  private collide(a: number, b: number): void {
    const { mover, braces, normalX, normalY, stopsA, stopsB } = this;
    const { mass, bounce, gravityScale, velocityX, velocityY } = mover.bodies;
    this.answer(a, 1);
    const ax = braces.x;
    const ay = braces.y;
    this.answer(b, -1);
    const bx = braces.x;
    const by = braces.y;
    const approach = -(velocityX[a] * ax + velocityY[a] * ay + velocityX[b] * bx + velocityY[b] * by);
    const easeA = stopsA ? (ax * ax + ay * ay) / mass[a] : 0;
    const easeB = stopsB ? (bx * bx + by * by) / mass[b] : 0;
    if (!(approach > 0 && easeA + easeB > 1e-9 / (mass[a] + mass[b]))) return;
    const pull = mover.pullX * normalX + mover.pullY * normalY;
    const liveliness = approach <= 2 * Math.abs(pull) ? 0 : Math.max(bounce[a], bounce[b]);
    // Off a stuck body as off a floor: with the speed that it had on touching, which is not that of the whole step.
    // That is worked out for every hit, since the first run of a rare branch sends V8 back to code that allocates.
    const down = pull * gravityScale[easeA > 0 ? a : b] * (easeA > 0 ? -1 : 1);
    const squared = (approach + down / 2) * (approach + down / 2) - (2 * down * this.depth) / mover.dt;
    const offFloor = liveliness * Math.sqrt(Math.abs(squared)) + down / 2;
    const isFalling = Math.min(liveliness, down, squared) > 0;
    const rebound = easeA * easeB === 0 && isFalling && stopsA && stopsB ? offFloor : approach * liveliness;
    const impulse = (approach + rebound) / (easeA + easeB);
    if (stopsA) {
      velocityX[a] += (impulse / mass[a]) * ax;
      velocityY[a] += (impulse / mass[a]) * ay;
    }
    if (stopsB) {
      velocityX[b] += (impulse / mass[b]) * bx;
      velocityY[b] += (impulse / mass[b]) * by;
    }
  }

  /** Leaves in the braces' fields the way in which a body answers an impulse along the normal. */
  private answer(id: number, sign: number): void {
    const { braces } = this;
    const { pullX, pullY, bodies } = this.mover;
    const { velocityX, velocityY, bounce } = bodies;
    let isLeaving = false;
    if (braces.counts[id] > 0) {
      braces.x = velocityX[id];
      braces.y = velocityY[id];
      braces.limit(id);
      const lostX = braces.x - velocityX[id];
      const lostY = braces.y - velocityY[id];
      const liveliness = lostX * lostX + lostY * lostY > 2 * Math.abs(lostX * pullX + lostY * pullY) ? bounce[id] : 0;
      velocityX[id] = braces.x + lostX * liveliness;
      velocityY[id] = braces.y + lostY * liveliness;
      // One that has bounced off its brace meets the impulse with its own mass.
      isLeaving = (velocityX[id] * this.normalX + velocityY[id] * this.normalY) * sign < -1e-3;
    }
    braces.x = this.normalX * sign;
    braces.y = this.normalY * sign;
    if (!isLeaving && braces.counts[id] > 0) braces.limit(id);
  }

  /** One look around a body saves a cast for each push, in the open where most of a crowd is. */
  private measure(id: number): void {
    const { mover } = this;
    const { cast } = mover;
    this.aim(id);
    const margin = 2 * (cast.radius + Math.min(cast.halfX, cast.halfY));
    cast.radius += margin;
    cast.moveX = cast.moveY = 0;
    cast.seeksOverlap = cast.seeksAnything = true;
    mover.advance(id);
    cast.seeksAnything = false;
    this.leeway[id] = cast.hit === 0 ? margin * 0.9 : 0;
  }

  private aim(id: number): void {
    const { cast, shapes } = this.mover;
    this.mover.select(id);
    cast.x = shapes.data[id * STRIDE + END_X];
    cast.y = shapes.data[id * STRIDE + END_Y];
    cast.from = cast.to = 1;
  }
}
