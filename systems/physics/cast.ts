import type { BoxIndex } from './box-index.ts';
import {
  END_X,
  END_Y,
  HALF_X,
  HALF_Y,
  ONE_WAY,
  POLYGON,
  RADIUS,
  type Shapes,
  START_X,
  START_Y,
  STRIDE,
} from './shapes.ts';
import { SLOP, SLOP_GROWTH, Sweep } from './sweep.ts';

/** Solid ground that is in no index, such as tiles. It offers a cast each shape near its way, as shape 0. */
export type Terrain = (cast: Cast) => void;

/** A surface that faces up at least this much is a floor: 45 degrees. */
export const FLOOR = -0.7;

/** Moves one shape along a line, and keeps the first thing in its way. */
export class Cast {
  x = 0.5;
  y = 0.5;
  moveX = 0.5;
  moveY = 0.5;
  halfX = 0.5;
  halfY = 0.5;
  radius = 0.5;
  layer = 0;
  mask = 0;
  /** The part of the step that the move takes, during which the others move too. */
  from = 0.5;
  to = 0.5;
  /** Whether the deepest overlap at the start is the hit. Otherwise an overlap only bars the way further in. */
  seeksOverlap = false;
  /** A ray has no tolerance, so that it cannot slip along a seam. */
  isRay = false;
  passesOneWay = false;
  /** Tells which owners of terrain count. Null for those that are solid. */
  accepts: ((id: number) => boolean) | null = null;
  /** Whether one-way shapes count from every side. */
  seeksAnything = false;
  /** Whether a floor goes before a wall that is hit at the same time. */
  prefersFloors = false;

  /** The id that was hit, or 0. */
  hit = 0;
  /** The share of the move before the hit, or 1. */
  time = 0.5;
  normalX = 0.5;
  normalY = 0.5;
  /** How far the shape is inside at the hit, by overlap or by rounding. */
  depth = 0.5;
  isOverlap = false;
  /** How far what was hit moves along the normal in a whole step. */
  shove = 0.5;
  readonly shapes: Shapes;
  private rank = 0.5;
  /** The shape on offer: the cast's way against it, and how far it moves in a whole step. */
  readonly sweep = new Sweep();
  otherX = 0.5;
  otherY = 0.5;

  constructor(shapes: Shapes) {
    this.shapes = shapes;
  }

  /** Takes the size of a collider. */
  shapeAs(id: number): void {
    const { data } = this.shapes;
    this.halfX = data[id * STRIDE + HALF_X];
    this.halfY = data[id * STRIDE + HALF_Y];
    this.radius = data[id * STRIDE + RADIUS];
  }

  /** Forgets the last hit. */
  begin(): void {
    this.hit = 0;
    this.time = 1;
    this.rank = Infinity;
    this.sweep.slop = this.isRay ? 0 : SLOP + SLOP_GROWTH * (Math.abs(this.x) + Math.abs(this.y));
  }

  /** Fills the index's `found` with what is near the way, and returns their number. */
  search(index: BoxIndex): number {
    this.frame(index);
    return index.search(this.layer, this.mask);
  }

  /** Gives the index the box around the way. */
  frame(index: BoxIndex): void {
    const { x, y, moveX, moveY } = this;
    const margin = this.radius + SLOP + SLOP_GROWTH * (Math.abs(x) + Math.abs(y));
    index.left = x + Math.min(moveX, 0) - this.halfX - margin;
    index.right = x + Math.max(moveX, 0) + this.halfX + margin;
    index.top = y + Math.min(moveY, 0) - this.halfY - margin;
    index.bottom = y + Math.max(moveY, 0) + this.halfY + margin;
  }

  /** Tries one shape, which belongs to the entity `owner`. */
  offer(shape: number, owner: number): void {
    const { sweep, from, to } = this;
    const { data, roles, polygons } = this.shapes;
    if (roles[shape] & POLYGON) return polygons?.offer(this, shape);
    const at = shape * STRIDE;
    const otherX = (this.otherX = data[at + END_X] - data[at + START_X]);
    const otherY = (this.otherY = data[at + END_Y] - data[at + START_Y]);
    sweep.x = this.x - data[at + START_X] - otherX * from;
    sweep.y = this.y - data[at + START_Y] - otherY * from;
    sweep.moveX = this.moveX - otherX * (to - from);
    sweep.moveY = this.moveY - otherY * (to - from);
    sweep.halfX = this.halfX + data[at + HALF_X];
    sweep.halfY = this.halfY + data[at + HALF_Y];
    sweep.radius = this.radius + data[at + RADIUS];
    if (sweep.test()) this.take(shape, owner);
  }

  /** Keeps the sweep's hit, if it counts and is the first. */
  take(shape: number, owner: number): void {
    const { sweep } = this;
    const { roles, floor } = this.shapes;
    const { normalX, normalY, time, moveX, moveY, slop } = sweep;
    const isOverlap = sweep.depth > slop;
    const isOneWay = roles[shape] & ONE_WAY && !this.seeksAnything;
    if (isOneWay && (isOverlap || normalY > floor || this.passesOneWay)) return;
    if (isOverlap && !this.seeksOverlap && moveX * normalX + moveY * normalY > -1e-9) return;
    const lag = sweep.isCorner ? 2 : this.prefersFloors && normalY > floor ? 0.5 : 0;
    const delay = lag > 0 ? (lag * slop) / (Math.abs(moveX) + Math.abs(moveY)) + 1e-12 : 0;
    const rank = isOverlap ? -sweep.depth : time + delay;
    if (!(rank < this.rank)) return;
    this.rank = rank;
    this.hit = owner;
    this.time = time;
    this.normalX = normalX;
    this.normalY = normalY;
    this.isOverlap = isOverlap;
    this.shove = this.otherX * normalX + this.otherY * normalY;
    const reach = sweep.halfX * Math.abs(normalX) + sweep.halfY * Math.abs(normalY) + sweep.radius;
    this.depth = reach - (sweep.x + moveX * time) * normalX - (sweep.y + moveY * time) * normalY;
  }
}
