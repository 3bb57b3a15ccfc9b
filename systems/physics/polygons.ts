import { ArcadeBody, Collider, ColliderShapes, Solid } from '../../components/physics.ts';
import { Hexagon, Polygon, Rectangle, Square, UNIT_HEXAGON } from '../../components/shapes.ts';
import { Position, Rotation, Scale } from '../../components/transforms.ts';
import { hasBit, Heading, membersOf } from '../../src/extend.ts';
import { not, type Query, type World } from '../../src/index.ts';
import { Cast } from './cast.ts';
import { offerRing, ringOf } from './ring-sweep.ts';
import { END_X, END_Y, HALF_X, HALF_Y, POLYGON, RADIUS, type Shapes, START_X, START_Y, STRIDE } from './shapes.ts';
import type { Sweep } from './sweep.ts';
import { terrainOf } from './terrain-slot.ts';

const UNIT_SQUARE: readonly number[] = [-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5];
/** A box that is turned less than this from an axis is upright, in radians. */
export const UPRIGHT = 1e-6;

type Points = readonly number[];

/** The rings of one entity, as given and as they lie around the centre of their box. */
class Figure {
  readonly source: Points | readonly Points[];
  readonly given: Float64Array[];
  readonly rings: Float64Array[];
  angle = NaN;
  scaleX = NaN;
  scaleY = NaN;
  centerX = 0.5;
  centerY = 0.5;
  halfX = 0.5;
  halfY = 0.5;

  constructor(source: Points | readonly Points[]) {
    this.source = source;
    const own = source.filter((item) => typeof item === 'number');
    const lists = [own, ...source.filter((item) => typeof item !== 'number')];
    this.given = lists.map(ringOf).filter((ring) => ring.length > 0);
    this.rings = this.given.map((ring) => ring.slice());
  }

  place({ cosine, sine }: Heading): void {
    const { given, rings, scaleX, scaleY } = this;
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    for (let i = 0; i < rings.length; i++) {
      const ring = rings[i];
      for (let at = 0; at < ring.length; at += 2) {
        // A mirror would turn the ring the other way round.
        const from = scaleX * scaleY < 0 ? ring.length - 2 - at : at;
        ring[at] = given[i][from] * scaleX * cosine - given[i][from + 1] * scaleY * sine;
        ring[at + 1] = given[i][from] * scaleX * sine + given[i][from + 1] * scaleY * cosine;
        left = Math.min(left, ring[at]);
        right = Math.max(right, ring[at]);
        top = Math.min(top, ring[at + 1]);
        bottom = Math.max(bottom, ring[at + 1]);
      }
    }
    this.centerX = (left + right) / 2;
    this.centerY = (top + bottom) / 2;
    this.halfX = (right - left) / 2;
    this.halfY = (bottom - top) / 2;
    for (let i = 0; i < rings.length; i++) {
      for (let at = 0; at < rings[i].length; at++) rings[i][at] -= at & 1 ? this.centerY : this.centerX;
    }
  }
}

/** The colliders that are more than a rounded box. Their shape is the box around them, with the role `POLYGON`. */
export interface Polygons {
  /** Corrects shapes that were just read. */
  read(shapes: Shapes): void;
  offer(cast: Cast, id: number): void;
  /** Around the centre of its shape. */
  ringsOf(id: number): readonly Float64Array[];
  /** Follows `other` along its path, and writes to `out` when and how it first touches the polygon. */
  meet(shapes: Shapes, polygon: number, other: number, out: Sweep): boolean;
}

/** Lets `ColliderShapes` collide and, with slopes, polygons, hexagons and solids that are turned. */
export function providePolygons(world: World): void {
  terrainOf(world).polygons ??= bindPolygons(world);
}

function bindPolygons(world: World): Polygons {
  const slot = terrainOf(world);
  const compounds = world.query(ColliderShapes, Collider, not(ArcadeBody));
  const polygons = world.query(Polygon, Collider, not(ArcadeBody), not(ColliderShapes));
  const hexagons = world.query(Hexagon, Collider, not(ArcadeBody), not(ColliderShapes));
  const turned = world.query(Solid, Collider, Rotation, not(ArcadeBody), not(ColliderShapes));
  const [rotations, scales, rectangles, squares] = [Rotation, Scale, Rectangle, Square].map(
    (component) => membersOf(world, component).active,
  );
  const { x, y } = world.store(Position);
  const { width, height, radius, offsetX, offsetY } = world.store(Collider);
  const { rings } = world.store(ColliderShapes);
  const { points } = world.store(Polygon);
  const { side } = world.store(Hexagon);
  const { angle } = world.store(Rotation);
  const scale = world.store(Scale);
  /** Checked against the components at each reading, so they are no state. */
  const figures = new Map<number, Figure>();
  const heading = new Heading();
  let cast: Cast | undefined;

  function readAll({ data, roles }: Shapes, query: Query): void {
    const { ids, count } = query;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const at = id * STRIDE;
      if (width[id] + height[id] + radius[id] > 0) continue;
      const turn = hasBit(rotations, id) ? angle[id] : 0;
      let scaleX = hasBit(scales, id) ? scale.x[id] : 1;
      let scaleY = hasBit(scales, id) ? scale.y[id] : 1;
      let source: Figure['source'] = UNIT_SQUARE;
      if (query === compounds) source = rings[id];
      else if (query === polygons) source = points[id];
      else if (query === hexagons) {
        source = UNIT_HEXAGON;
        scaleX *= side[id];
        scaleY *= side[id];
      } else if (turn !== 0 && (hasBit(rectangles, id) || hasBit(squares, id))) {
        scaleX *= 2 * data[at + HALF_X];
        scaleY *= 2 * data[at + HALF_Y];
      } else continue;

      let figure = figures.get(id);
      if (figure?.source !== source) figures.set(id, (figure = new Figure(source)));
      if (figure.rings.length === 0) continue;
      if (figure.angle !== turn || figure.scaleX !== scaleX || figure.scaleY !== scaleY) {
        figure.angle = heading.angle = turn;
        figure.scaleX = scaleX;
        figure.scaleY = scaleY;
        heading.resolve();
        if (Math.abs(heading.sine) < UPRIGHT) heading.sine = 0;
        if (Math.abs(heading.cosine) < UPRIGHT) heading.cosine = 0;
        figure.place(heading);
      }
      data[at + START_X] = data[at + END_X] = x[id] + offsetX[id] + figure.centerX;
      data[at + START_Y] = data[at + END_Y] = y[id] + offsetY[id] + figure.centerY;
      data[at + HALF_X] = figure.halfX;
      data[at + HALF_Y] = figure.halfY;
      data[at + RADIUS] = 0;
      roles[id] |= POLYGON;
    }
  }

  function offer(cast: Cast, id: number): void {
    const { rings } = figures.get(id)!;
    for (let i = 0; i < rings.length; i++) offerRing(cast, rings[i], id, id);
  }

  return {
    offer,
    ringsOf: (id) => figures.get(id)!.rings,
    read(shapes) {
      readAll(shapes, compounds);
      if (!slot.hasSlopes) return;
      readAll(shapes, polygons);
      readAll(shapes, hexagons);
      readAll(shapes, turned);
    },
    meet(shapes, polygon, other, out) {
      const { data, bends, firstBend, endBend } = shapes;
      const at = other * STRIDE;
      cast ??= new Cast(shapes);
      cast.seeksOverlap = cast.seeksAnything = true;
      cast.shapeAs(other);
      cast.x = data[at + START_X];
      cast.y = data[at + START_Y];
      cast.from = 0;
      for (let bend = firstBend[other]; ; bend += 3) {
        const turns = bend < endBend[other];
        cast.to = turns ? bends[bend] : 1;
        cast.moveX = (turns ? bends[bend + 1] : data[at + END_X]) - cast.x;
        cast.moveY = (turns ? bends[bend + 2] : data[at + END_Y]) - cast.y;
        cast.begin();
        offer(cast, polygon);
        if (cast.hit !== 0) break;
        if (!turns) return false;
        cast.x += cast.moveX;
        cast.y += cast.moveY;
        cast.from = cast.to;
      }
      out.time = cast.from + (cast.to - cast.from) * cast.time;
      out.normalX = cast.normalX;
      out.normalY = cast.normalY;
      return true;
    },
  };
}
