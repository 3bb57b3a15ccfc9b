import { hasBit } from '../../src/extend.ts';
import { BoxIndex } from './box-index.ts';
import { Cast } from './cast.ts';
import { BODY, END_X, END_Y, type Shapes, START_X, START_Y, STRIDE } from './shapes.ts';
import { SLOP, SLOP_GROWTH } from './sweep.ts';
import type { TerrainSlot } from './terrain-slot.ts';
import type { Touch } from './touches.ts';
import { Walker } from './walker.ts';

/** A body that hits more often in one step rests for the remainder of it. */
const MAX_HITS = 256;
/** As does one that hits this often without getting anywhere: it is wedged. */
const MAX_STALLS = 6;
/** How far a buried body looks for open space, in strides of half its size. */
const MAX_STRIDES = 16;

/** Up to this many walls are quicker to try one by one than to look up. */
const FEW_WALLS = 12;

/** The columns that the solvers read and write, by id. */
export interface BodyColumns {
  readonly layer: Int32Array;
  readonly mask: Int32Array;
  readonly reports: Int32Array;
  readonly velocityX: Float32Array;
  readonly velocityY: Float32Array;
  readonly accelerationX: Float32Array;
  readonly accelerationY: Float32Array;
  /** One bit for each id whose acceleration counts. */
  readonly accelerated: Int32Array;
  readonly mass: Float32Array;
  readonly bounce: Float32Array;
  readonly friction: Float32Array;
  readonly gravityScale: Float32Array;
  readonly dropThrough: Uint8Array;
  readonly grounded: Uint8Array;
  readonly groundNormalX: Float32Array;
  readonly groundNormalY: Float32Array;
  readonly onCeiling: Uint8Array;
  readonly onLeftWall: Uint8Array;
  readonly onRightWall: Uint8Array;
}

/** Takes bodies along their paths, stopping, sliding and bouncing at whatever is solid. */
export class Mover {
  /** The solids that are not bodies. */
  readonly obstacles: BoxIndex;
  readonly slot: TerrainSlot;
  dt = 0.5;
  /** Whether no solid but a body moves in this step. */
  isAllStill = false;
  /** The speed that gravity adds in this step. */
  pullX = 0.5;
  pullY = 0.5;
  /** What each body stood on as the step began, and what it stands on now. */
  readonly carriers: Int32Array;
  readonly grounds: Int32Array;
  readonly wasGrounded: Uint8Array;
  /** By solid: the body that it follows, and so does not stop. */
  readonly bearers: Int32Array;
  /** The move of the body in hand, as if for a whole step, and the part of it that is its carrier's. */
  moveX = 0.5;
  moveY = 0.5;
  carriedX = 0.5;
  carriedY = 0.5;
  /** Whether what it stood on may be another body. */
  isOnBody = false;
  /** Its carrier, if that stops it as a solid does. */
  private support = 0;
  readonly cast: Cast;
  private readonly walker = new Walker(this);
  readonly shapes: Shapes;
  readonly bodies: BodyColumns;
  readonly report: (a: number, b: number, touch: Touch) => void;

  constructor(shapes: Shapes, bodies: BodyColumns, slot: TerrainSlot, report: Mover['report']) {
    const rows = shapes.roles.length;
    this.obstacles = new BoxIndex(rows);
    this.carriers = new Int32Array(rows);
    this.grounds = new Int32Array(rows);
    this.wasGrounded = new Uint8Array(rows);
    this.bearers = new Int32Array(rows);
    this.slot = slot;
    this.cast = new Cast(shapes);
    this.shapes = shapes;
    this.bodies = bodies;
    this.report = report;
  }

  /** Whether a body's path is plainly clear, so that `move` would leave it as it is. It knows that of a few walls only. */
  isClear(id: number): boolean {
    const { boxes, count } = this.obstacles;
    const { data } = this.shapes;
    if (count > FEW_WALLS || this.slot.terrain !== null || (this.carriers[id] | this.wasGrounded[id]) !== 0)
      return false;
    const at = id << 3;
    const x = (data[at] + data[at + 2]) / 2;
    const y = (data[at + 1] + data[at + 3]) / 2;
    const margin = data[at + 6] + 4 * (SLOP + SLOP_GROWTH * (Math.abs(x) + Math.abs(y)));
    const wide = Math.abs(data[at + 2] - x) + data[at + 4] + margin;
    const high = Math.abs(data[at + 3] - y) + data[at + 5] + margin;
    for (let box = 0; box < count << 3; box += 8) {
      const isBeside = +(boxes[box] <= x + wide) & +(boxes[box + 2] >= x - wide);
      if (isBeside !== 0 && boxes[box + 1] <= y + high && boxes[box + 3] >= y - high) return false;
    }
    return true;
  }

  /** Corrects the end of a body's path. Its carrier must have moved already. */
  move(id: number): void {
    const { cast, shapes, walker } = this;
    const { data } = shapes;
    const { hasSlopes } = this.slot;
    const at = id * STRIDE;
    // Shape 0 stands for no carrier here, and was last a tile.
    data[START_X] = data[START_Y] = data[END_X] = data[END_Y] = 0;
    const carrier = this.carriers[id] * STRIDE;
    this.carriedX = data[carrier + END_X] - data[carrier + START_X];
    this.carriedY = data[carrier + END_Y] - data[carrier + START_Y];
    // A body in flight lifts its rider by hitting it, which is left to the crowd. To carry it would cost no energy.
    const isFlying = shapes.roles[this.carriers[id]] & BODY && this.bodies.velocityY[this.carriers[id]] !== 0;
    if (isFlying) this.carriedY = 0;
    this.support = isFlying || hasBit(this.slot.owners, this.carriers[id]) ? 0 : this.carriers[id];
    this.isOnBody = carrier === 0 ? this.wasGrounded[id] !== 0 : (shapes.roles[this.carriers[id]] & BODY) !== 0;
    this.moveX = data[at + END_X] - data[at + START_X] + this.carriedX;
    this.moveY = data[at + END_Y] - data[at + START_Y] + this.carriedY;
    this.select(id);
    cast.x = data[at + START_X];
    cast.y = data[at + START_Y];
    cast.prefersFloors = hasSlopes;
    if (hasSlopes) walker.begin(id);
    let now = 0;
    for (let hits = 0, stalls = 0; hits < MAX_HITS && stalls < MAX_STALLS; hits++) {
      cast.from = now;
      cast.to = 1;
      cast.moveX = this.moveX * (1 - now);
      cast.moveY = this.moveY * (1 - now);
      cast.seeksOverlap = hits < 3 && now === 0;
      this.advance(id);
      if (cast.hit === 0) break;

      const { normalX, normalY, hit, depth, shove, isOverlap } = cast;
      stalls = cast.time > 1e-9 ? 0 : stalls + 1;
      cast.time = now += (1 - now) * cast.time;
      if (cast.isOverlap && cast.seeksOverlap) {
        this.report(id, hit, cast);
        cast.to = 0;
        cast.moveX = normalX * depth;
        cast.moveY = normalY * depth;
        cast.seeksOverlap = false;
        this.advance(id);
        // With no gap between this solid and the one in the way, pushing from either leads only into the other.
        const girth = 2 * (cast.halfX * Math.abs(normalX) + cast.halfY * Math.abs(normalY) + cast.radius);
        const isAtSeam = cast.hit !== 0 && shove === 0 && depth * (1 - cast.time) + cast.depth > girth - 10 * SLOP;
        if (isAtSeam) this.surface(id, cast.hit === hit);
        stalls = 0;
      } else if (!hasSlopes || !walker.meet(id)) this.rebound(id);
      const bend = shapes.addBend(id);
      shapes.bends[bend] = now;
      shapes.bends[bend + 1] = cast.x;
      shapes.bends[bend + 2] = cast.y;
      // It has come to rest, and nothing can run into it.
      const unrest = Math.abs(this.moveX) + Math.abs(this.moveY) + Math.abs(this.carriedX) + Math.abs(this.carriedY);
      if (this.isAllStill && !isOverlap && unrest === 0) break;
    }
    if (hasSlopes) walker.end(id);
    this.support = 0;
    data[at + END_X] = cast.x;
    data[at + END_Y] = cast.y;
  }

  /** Bounces a body off what the cast has hit, or slides it along. */
  private rebound(id: number): void {
    const { cast, bodies } = this;
    const { velocityX, velocityY, bounce, friction, gravityScale } = bodies;
    const { normalX, normalY, shove } = cast;
    this.block(id);
    const approach = -(velocityX[id] * normalX + velocityY[id] * normalY);
    let pull = -gravityScale[id] * (this.pullX * normalX + this.pullY * normalY);
    if (bounce[id] > 0 && hasBit(bodies.accelerated, id)) {
      pull -= this.dt * (bodies.accelerationX[id] * normalX + bodies.accelerationY[id] * normalY);
    }
    // What gravity alone brings about is no impact, or a resting body would never lie still.
    const isResting = approach <= 2 * pull;
    const rebound = isResting ? 1 : 1 + bounce[id];
    // A velocity is that of the middle of its step, so a hit before or after that is slower or faster. Without this a
    // lively body would gain or lose height at each bounce. One that loses half its speed cannot gain.
    const lateness = isResting || approach <= 0 ? 0 : pull * (2 * cast.time - 1) * Math.max(2 * bounce[id] - 1, 0);
    const extra = Math.max(lateness, approach > 0 ? approach * (1 - rebound) : 0);
    if (approach > 0) {
      const sliding = velocityY[id] * normalX - velocityX[id] * normalY;
      const grip = friction[id] * approach * rebound;
      const slowing = Math.max(-grip, Math.min(grip, sliding));
      velocityX[id] += (approach * rebound + extra) * normalX + slowing * normalY;
      velocityY[id] += (approach * rebound + extra) * normalY - slowing * normalX;
    }
    const outward = this.moveX * normalX + this.moveY * normalY;
    const change = Math.max(isResting ? shove : outward * (1 - rebound) + extra * this.dt, shove) - outward;
    this.moveX += change * normalX;
    this.moveY += change * normalY;
  }

  /** Notes that the cast's hit has stopped a body. */
  block(id: number): void {
    this.report(id, this.cast.hit, this.cast);
    this.press(id, this.cast.hit, this.cast, 1);
  }

  /**
   * Takes a buried cast to the nearest open space along an axis, up first. Except among tiles, it never goes the way
   * that was just barred: a mover may have shut on it, and it must stay on its side of the wall.
   */
  private surface(id: number, isAmongTiles: boolean): void {
    const { cast } = this;
    const { x, y, normalX, normalY } = cast;
    const stride = Math.max(Math.min(cast.halfX, cast.halfY) + cast.radius, 2);
    cast.moveX = cast.moveY = 0;
    cast.seeksOverlap = true;
    for (let turn = 4; turn < 4 * (MAX_STRIDES + 1); turn++) {
      const length = turn & 1 ? stride : -stride;
      const strideX = turn & 2 ? length : 0;
      const strideY = length - strideX;
      if (!isAmongTiles && strideX * normalX + strideY * normalY < 0) continue;
      cast.x = x + strideX * (turn >> 2);
      cast.y = y + strideY * (turn >> 2);
      this.advance(id);
      if (cast.hit !== 0) continue;
      cast.moveX = -strideX;
      cast.moveY = -strideY;
      return this.advance(id);
    }
    cast.x = x;
    cast.y = y;
  }

  /** Makes the cast stand for a body. */
  select(id: number): void {
    const { cast, bodies } = this;
    cast.shapeAs(id);
    cast.layer = bodies.layer[id];
    cast.mask = bodies.mask[id];
    cast.passesOneWay = bodies.dropThrough[id] !== 0;
  }

  /** Takes the cast as far along its move as it can go. */
  advance(id: number): void {
    const { cast, obstacles } = this;
    const { support } = this;
    cast.begin();
    if (support !== 0) cast.offer(support, support);
    const count = cast.search(obstacles);
    for (let i = 0; i < count; i++) {
      const other = obstacles.found[i];
      if (this.bearers[other] !== id) cast.offer(other, other);
    }
    this.slot.terrain?.(cast);
    cast.x += cast.moveX * cast.time;
    cast.y += cast.moveY * cast.time;
    if (cast.hit === 0 || cast.isOverlap) return;
    // Ending exactly on the surface keeps rounding from adding up.
    cast.x += cast.normalX * cast.depth;
    cast.y += cast.normalY * cast.depth;
  }

  /** Notes on which side a body is blocked. `sign` turns the normal towards it, and `other` is 0 if it cannot carry. */
  press(id: number, other: number, touch: Touch, sign: number): void {
    const { bodies } = this;
    const normalY = touch.normalY * sign;
    const { floor } = this.shapes;
    if (normalY <= floor) {
      bodies.grounded[id] = 1;
      if (this.slot.hasSlopes) {
        bodies.groundNormalX[id] = touch.normalX * sign + 0;
        bodies.groundNormalY[id] = normalY;
      }
      if (other !== 0 && this.pullY * bodies.gravityScale[id] > 0) this.grounds[id] = other;
    } else if (normalY >= -floor) bodies.onCeiling[id] = 1;
    else if (touch.normalX * sign > 0) bodies.onLeftWall[id] = 1;
    else bodies.onRightWall[id] = 1;
  }
}
