import { Position } from '../../components/transforms.ts';
import { checkOptions, demand, hasBit, membersOf } from '../../src/extend.ts';
import type { Id, Point, Query, World } from '../../src/index.ts';
import { type PathField, Spot } from './path-field.ts';
import { pathFields } from './path-fields.ts';
import { obstacleBoxes } from './path-obstacles.ts';

/** The second argument of `tilePaths`. */
export interface TilePathOptions {
  /** Allows diagonal steps, at √2 times the cost. They never cut the corner of a wall. */
  readonly diagonals?: boolean;
  /**
   * What it costs to enter a tile, by its class, IntGrid name or value, legend symbol, property or layer. 0 and `Infinity`
   * are walls. Other tiles are walls if solid, or cost their `cost` property, or 1. The highest layer that says counts.
   */
  readonly costs?: Readonly<Record<string | number, number>>;
  /** Entities that close the cells under their collider or shape, such as doors. */
  readonly obstacles?: Query;
  /** The map to search. By default it is the first spawned map that holds both ends. */
  readonly map?: string;
}

/** The centres of the cells from a start to a goal, both included. The next `find` overwrites it. */
export interface TilePath {
  /** The number of cells, or 0 if there is no path. */
  readonly count: number;
  /** The sum of its steps, or `Infinity`. */
  readonly cost: number;
  /** In the world. Only the first `count` are in use. */
  readonly x: Float64Array;
  /** As `x`. */
  readonly y: Float64Array;
}

/** Paths over whichever map is spawned, as its tiles are now. An end is a point of the world, or the id of an entity. */
export interface TilePaths {
  /** The cheapest path, by A*. */
  find(from: Id | Readonly<Point>, to: Id | Readonly<Point>): TilePath;
  /**
   * Where to head now: the centre of the next cell of a cheapest path, or `to` itself within its cell. Null if
   * there is no path. All who chase one goal share a search. The next call overwrites the point.
   */
  next(from: Id | Readonly<Point>, to: Id | Readonly<Point>): Readonly<Point> | null;
}

class Path implements TilePath {
  count = 0;
  cost = 0.5;
  x = new Float64Array(0);
  y = new Float64Array(0);
}

function refuseEnd(end: unknown): void {
  demand(false, 'find a path', end, 'a point { x, y }, or the id of an entity that has a Position');
}

/** Finds paths around solid tiles. Make it at set-up: it follows edits, rollback and a change of level, and is no state. */
export function tilePaths(world: World, options: TilePathOptions = {}): TilePaths {
  const operation = 'find paths over tiles';
  checkOptions(options, ['diagonals', 'costs', 'obstacles', 'map'], operation);
  const { diagonals = false, costs = {}, obstacles, map } = options;
  demand(typeof diagonals === 'boolean', operation, diagonals, 'true or false as diagonals');
  demand(map === undefined || typeof map === 'string', operation, map, 'the name of a map');
  demand(
    typeof costs === 'object' && costs !== null && !Array.isArray(costs),
    operation,
    costs,
    'costs by name, such as { mud: 3 }',
  );
  for (const cost of Object.values(costs))
    demand(typeof cost === 'number' && cost >= 0, operation, cost, 'costs of 0 or more');
  demand(obstacles === undefined || typeof obstacles?.count === 'number', operation, obstacles, 'a query as obstacles');
  const fieldAt = pathFields(world, map, { ...costs }, diagonals);
  const blockers = obstacles ? obstacleBoxes(world, obstacles) : { count: 0, boxes: new Float64Array(0), refresh() {} };
  const { x, y } = world.store(Position);
  const placed = membersOf(world, Position).active;
  const [source, target, spot] = [new Spot(), new Spot(), new Spot()];
  const path = new Path();
  let cells = new Int32Array(0);
  let start = 0;
  let goal = 0;

  function read(end: Id | Readonly<Point>, out: Spot): void {
    // In one expression, a column's fraction and a point's would be boxed.
    if (typeof end === 'number') {
      if (!hasBit(placed, end)) refuseEnd(end);
      out.x = x[end];
      out.y = y[end];
    } else {
      if (typeof end !== 'object' || end === null || !('x' in end && 'y' in end)) refuseEnd(end);
      out.x = +end.x;
      out.y = +end.y;
    }
  }

  /** The field that holds both ends, whose cells are then `start` and `goal`. */
  function locate(from: Id | Readonly<Point>, to: Id | Readonly<Point>): PathField | null {
    read(from, source);
    read(to, target);
    const kept = fieldAt(source, target);
    if (kept === undefined) return null;
    start = kept.field.cellAt(source, 0);
    goal = kept.field.cellAt(target, 0);
    blockers.refresh();
    kept.field.update(blockers.boxes, blockers.count, kept.hasChanged);
    kept.hasChanged = false;
    return kept.field;
  }

  return {
    find(from, to) {
      const field = locate(from, to);
      const search = field && field.search(start, goal);
      path.count = 0;
      path.cost = Infinity;
      if (field === null || search === null) return path;
      path.count = search.writePath(cells);
      if (path.count > cells.length) {
        search.writePath((cells = new Int32Array(path.count * 2)));
        [path.x, path.y] = [new Float64Array(cells.length), new Float64Array(cells.length)];
      }
      field.addCosts(cells, path);
      for (let i = 0; i < path.count; i++) {
        field.centerOf(cells[i], spot);
        path.x[i] = spot.x;
        path.y[i] = spot.y;
      }
      return path;
    },
    next(from, to) {
      const field = locate(from, to);
      const cell = field === null ? -1 : field.next(start, goal);
      if (field === null || cell < 0) return null;
      if (start === goal) return target;
      field.centerOf(cell, spot);
      return spot;
    },
  };
}
