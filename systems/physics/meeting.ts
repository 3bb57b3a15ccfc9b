import { END_X, END_Y, HALF_X, HALF_Y, RADIUS, type Shapes, START_X, START_Y, STRIDE } from './shapes.ts';
import { SLOP, SLOP_GROWTH, Sweep } from './sweep.ts';

/** Finds when two shapes first touch in a step, following both round the corners of their paths. */
export class Meeting {
  /** After `test`: its normal points from `b` to `a`, and its time is a share of the step. */
  readonly sweep = new Sweep();
  private readonly shapes: Shapes;

  constructor(shapes: Shapes) {
    this.shapes = shapes;
  }

  test(a: number, b: number): boolean {
    const { sweep } = this;
    const { data, bends, firstBend, endBend } = this.shapes;
    const atA = a * STRIDE;
    const atB = b * STRIDE;
    sweep.halfX = data[atA + HALF_X] + data[atB + HALF_X];
    sweep.halfY = data[atA + HALF_Y] + data[atB + HALF_Y];
    sweep.radius = data[atA + RADIUS] + data[atB + RADIUS];
    let ax = data[atA + START_X];
    let ay = data[atA + START_Y];
    let bx = data[atB + START_X];
    let by = data[atB + START_Y];
    sweep.slop = SLOP + SLOP_GROWTH * (Math.abs(ax) + Math.abs(ay));
    const isBent = this.shapes.bendLength > 0;
    let bendA = isBent ? firstBend[a] : 0;
    let bendB = isBent ? firstBend[b] : 0;
    for (let now = 0; ;) {
      const turnsA = isBent && bendA < endBend[a];
      const turnsB = isBent && bendB < endBend[b];
      const untilA = turnsA ? bends[bendA] : 1;
      const untilB = turnsB ? bends[bendB] : 1;
      const until = Math.min(untilA, untilB);
      const shareA = untilA > until ? (until - now) / (untilA - now) : 1;
      const shareB = untilB > until ? (until - now) / (untilB - now) : 1;
      sweep.x = ax - bx;
      sweep.y = ay - by;
      ax += ((turnsA ? bends[bendA + 1] : data[atA + END_X]) - ax) * shareA;
      ay += ((turnsA ? bends[bendA + 2] : data[atA + END_Y]) - ay) * shareA;
      bx += ((turnsB ? bends[bendB + 1] : data[atB + END_X]) - bx) * shareB;
      by += ((turnsB ? bends[bendB + 2] : data[atB + END_Y]) - by) * shareB;
      sweep.moveX = ax - bx - sweep.x;
      sweep.moveY = ay - by - sweep.y;
      if (sweep.test()) {
        sweep.time = now + (until - now) * sweep.time;
        return true;
      }
      if (!turnsA && !turnsB) return false;
      if (!(untilA > until)) bendA += 3;
      if (!(untilB > until)) bendB += 3;
      now = until;
    }
  }
}
