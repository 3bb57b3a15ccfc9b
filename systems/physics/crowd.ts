import { BoxIndex } from './box-index.ts';
import { FLOOR } from './cast.ts';
import { Meeting } from './meeting.ts';
import type { Mover } from './mover.ts';
import { END_X, END_Y, ONE_WAY, SOLID, STRIDE } from './shapes.ts';

/** The most pairs that one body starts in a step, so that a heap of bodies on one spot costs linear time. */
const MAX_NEIGHBORS = 24;
/** The weight of a heap reaches the floor one body a pass. */
const PASSES_UNDER_GRAVITY = 8;

/** Makes bodies push each other apart and trade momentum. A push never takes a body through a solid. */
export class Crowd {
  readonly index: BoxIndex;
  /** How far each body can still be pushed without meeting a solid. Negative until that is looked up. */
  readonly leeway: Float32Array;
  private readonly mover: Mover;
  private readonly meeting: Meeting;
  /** In and out of `shift`: the distance to go along the normal, and then what is left of it. */
  private distance = 0.5;
  private pass = 0;
  private pushes = 0;

  constructor(mover: Mover) {
    const rows = mover.shapes.roles.length;
    this.index = new BoxIndex(rows);
    this.leeway = new Float32Array(rows);
    this.mover = mover;
    this.meeting = new Meeting(mover.shapes);
  }

  /** Call it once the index holds the bodies. */
  separate(): void {
    const { pullX, pullY } = this.mover;
    const passes = pullX === 0 && pullY === 0 ? 1 : PASSES_UNDER_GRAVITY;
    this.index.build();
    for (this.pass = 0; this.pass < passes; this.pass++) {
      this.pushes = 0;
      this.index.forEachPair(this.resolve, MAX_NEIGHBORS, this.mover.shapes.data);
      if (this.pushes === 0) return;
    }
  }

  private readonly resolve = (a: number, b: number): void => {
    const { mover, meeting } = this;
    const { data, roles } = mover.shapes;
    if (((roles[a] | roles[b]) & SOLID) === 0 || !meeting.test(a, b)) return;
    const { sweep } = meeting;
    const { mass, bounce, velocityX, velocityY, dropThrough } = mover.bodies;
    const apartX = data[a * STRIDE + END_X] - data[b * STRIDE + END_X];
    const apartY = data[a * STRIDE + END_Y] - data[b * STRIDE + END_Y];
    const isOverlap = sweep.depth > sweep.slop;
    if (isOverlap) {
      // Those that began inside each other part the shortest way from where they are now. The old way may be long.
      sweep.x = apartX;
      sweep.y = apartY;
      sweep.moveX = sweep.moveY = 0;
      if (!sweep.test()) return;
    }
    if (isOverlap && apartX * apartY === 0 && sweep.halfX + sweep.halfY === 0 && sweep.depth > sweep.radius / 8) {
      // Circles that are pressed together on one spot, or along a wall, part at a slant, or they would stay in line.
      const slope = (((a * 7 + b * 13) & 31) - 15.5) / 64;
      const { normalX: oldX, normalY: oldY } = sweep;
      sweep.normalX = (oldX * (1 - slope * slope) - oldY * 2 * slope) / (1 + slope * slope);
      sweep.normalY = (oldY * (1 - slope * slope) + oldX * 2 * slope) / (1 + slope * slope);
    }
    const { normalX, normalY } = sweep;
    const stopsA = roles[b] & SOLID && !(roles[b] & ONE_WAY && (isOverlap || normalY > FLOOR || dropThrough[a]));
    const stopsB = roles[a] & SOLID && !(roles[a] & ONE_WAY && (isOverlap || -normalY > FLOOR || dropThrough[b]));
    const reach = sweep.halfX * Math.abs(normalX) + sweep.halfY * Math.abs(normalY) + sweep.radius;
    const depth = reach - apartX * normalX - apartY * normalY;
    if (!(depth > sweep.slop && (stopsA || stopsB))) return;

    // What one cannot give way, because it is against a wall, the other must.
    const fairShare = !stopsA ? 0 : !stopsB ? 1 : mass[b] / (mass[a] + mass[b]);
    let shareA = fairShare;
    this.distance = depth * shareA;
    if (stopsA && !this.shift(a, 1) && stopsB) shareA = 0;
    this.distance += depth * (1 - fairShare);
    if (stopsB && !this.shift(b, -1) && stopsA) {
      shareA = 1;
      this.shift(a, 1);
    }
    // Only a flat top carries: in a heap of round bodies, each would add its neighbour's move to its own.
    const isFlat = normalX === 0;
    if (stopsA) mover.press(a, isFlat ? b : 0, sweep, 1);
    if (stopsB) mover.press(b, isFlat ? a : 0, sweep, -1);
    if (this.pass === 0) mover.report(a, b, sweep);
    this.pushes++;

    const approach = (velocityX[b] - velocityX[a]) * normalX + (velocityY[b] - velocityY[a]) * normalY;
    if (approach <= 0) return;
    const isResting = approach <= 2 * Math.abs(mover.pullX * normalX + mover.pullY * normalY);
    const change = approach * (isResting ? 1 : 1 + Math.max(bounce[a], bounce[b]));
    velocityX[a] += change * shareA * normalX;
    velocityY[a] += change * shareA * normalY;
    velocityX[b] -= change * (1 - shareA) * normalX;
    velocityY[b] -= change * (1 - shareA) * normalY;
  };

  /** Pushes a body along the normal, or against it, and tells whether it went all the way. */
  private shift(id: number, sign: number): boolean {
    const { mover, distance, leeway } = this;
    const { data } = mover.shapes;
    const moveX = this.meeting.sweep.normalX * distance * sign;
    const moveY = this.meeting.sweep.normalY * distance * sign;
    const at = id * STRIDE;
    this.distance = 0;
    if (leeway[id] < 0) this.measure(id);
    if (distance < leeway[id]) {
      leeway[id] -= distance;
      data[at + END_X] += moveX;
      data[at + END_Y] += moveY;
      return true;
    }
    const { cast } = mover;
    this.aim(id);
    cast.moveX = moveX;
    cast.moveY = moveY;
    cast.seeksOverlap = false;
    mover.advance(id);
    const isFree = cast.hit === 0;
    if (!isFree) {
      // Sliding on keeps two bodies that lie against one wall from jamming.
      const along = (moveY * cast.normalX - moveX * cast.normalY) * (1 - cast.time);
      cast.moveX = -along * cast.normalY;
      cast.moveY = along * cast.normalX;
      mover.advance(id);
      const gained = (cast.x - data[at + END_X]) * moveX + (cast.y - data[at + END_Y]) * moveY;
      this.distance = distance > 0 ? Math.max(distance - gained / distance, 0) : 0;
    }
    data[at + END_X] = cast.x;
    data[at + END_Y] = cast.y;
    leeway[id] = 0;
    return isFree;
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
