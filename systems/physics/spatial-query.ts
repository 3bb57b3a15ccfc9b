import { demand, entitiesOf, perWorld, proven, type ProvenBy, stepState } from '../../src/extend.ts';
import type { EntityRef, Id, Selector, World } from '../../src/index.ts';
import { grown } from './grown.ts';
import { Survey } from './survey.ts';
import { terrainOf } from './terrain-slot.ts';
import { Walk, Walks } from './walk.ts';

/** What `Infinity` means as a distance, in pixels. */
const FARTHEST = 1e9;

/** Where a ray ended. The next ray reuses the object. */
export interface RayHit<N extends string = never> {
  /** What was hit. */
  readonly id: Id<N>;
  /** The point of the hit, in pixels. */
  readonly x: number;
  /** The point of the hit, in pixels downwards. */
  readonly y: number;
  /** From the start of the ray, in pixels. */
  readonly distance: number;
  /** Points out of what was hit. */
  readonly normalX: number;
  /** The downward part of the normal. */
  readonly normalY: number;
}

/** The colliders in an area, in ascending id. The next area query reuses the object. */
export interface AreaHits<N extends string = never> extends Iterable<Id<N>> {
  /** The first `count` entries are the hits. */
  readonly ids: { readonly [index: number]: Id<N> };
  /** The number of hits. */
  readonly count: number;
}

/** Questions about where some colliders are. A system sees them as they were at its first question of that run. */
export interface SpatialQuery<N extends string = never> {
  /** The first one on the line between two points, other than `ignore`. A ray that starts inside one hits it at once. */
  ray(fromX: number, fromY: number, toX: number, toY: number, ignore?: EntityRef): RayHit<N> | null;
  /** Those that overlap a circle. With no radius, those that hold the point. */
  inCircle(x: number, y: number, radius?: number): AreaHits<N>;
  /** Those that overlap an upright box around x, y. */
  inBox(x: number, y: number, width: number, height: number): AreaHits<N>;
  /** The one whose edge is nearest to a point, within a distance, other than `ignore`. */
  nearest(x: number, y: number, within: number, ignore?: EntityRef): Id<N> | null;
}

/** Ray and area queries among the colliders that have a component or prefab, on the layers of `mask`. Make it at set-up. */
export function spatialQuery<S extends Selector>(
  world: World,
  selector: S,
  mask = -1,
): SpatialQuery<ProvenBy<S> | 'Collider' | 'Position'> {
  demand(Number.isInteger(mask), 'make a spatial query', mask, 'a mask of layers');
  type Proof = ProvenBy<S> | 'Collider' | 'Position';
  const entities = entitiesOf(world);
  const step = stepState(world);
  const slot = terrainOf(world);
  const { survey, walks } = step.run === 0 ? equip(world, selector) : sharedFor(world, selector);
  const { cast } = survey;
  const hit = { id: proven<Proof>(0), x: 0.5, y: 0.5, distance: 0.5, normalX: 0.5, normalY: 0.5 };
  // A program may hold on to `ids`, so the list of a lasting query never moves. Its unused part takes no memory.
  const ids = new Int32Array(step.run === 0 ? entities.rows : 16);
  const area = { ids, count: 0, [Symbol.iterator]: (): AreaWalk => walks.lend().begin(area) };
  let seenInRun = 0;

  /** Columns can be written unseen, so a look serves for one run of a system, and between steps for one question. */
  function prepare(): void {
    survey.check();
    cast.mask = mask | 0;
    if (step.run === 0 || step.run !== seenInRun) survey.refresh();
    seenInRun = step.run;
  }

  function findAll(): AreaHits<Proof> {
    cast.moveX = cast.moveY = 0;
    cast.seeksAnything = true;
    prepare();
    const count = (area.count = survey.findAll());
    if (count > area.ids.length) area.ids = grown(area.ids, count);
    for (let i = 0; i < count; i++) area.ids[i] = survey.found[i];
    return area as object as AreaHits<Proof>;
  }

  function findHit(ignore: EntityRef | undefined): RayHit<Proof> | null {
    cast.halfX = cast.halfY = cast.radius = 0;
    cast.seeksAnything = false;
    prepare();
    survey.findFirst(entities.find(ignore));
    slot.terrain?.(cast);
    if (cast.hit === 0) return null;
    const { moveX, moveY, time } = cast;
    hit.id = proven(cast.hit);
    hit.x = cast.x + moveX * time;
    hit.y = cast.y + moveY * time;
    hit.distance = Math.sqrt(moveX * moveX + moveY * moveY) * time;
    hit.normalX = cast.normalX;
    hit.normalY = cast.normalY;
    return hit;
  }

  function findNearest(ignore: EntityRef | undefined): Id<Proof> | null {
    cast.halfX = cast.halfY = cast.moveX = cast.moveY = 0;
    cast.seeksAnything = true;
    prepare();
    survey.findFirst(entities.find(ignore));
    return proven(cast.hit || null);
  }

  // These stay small enough to be inlined, so that their fractions are not boxed.
  return {
    ray(fromX, fromY, toX, toY, ignore) {
      cast.x = fromX;
      cast.y = fromY;
      cast.moveX = toX - fromX;
      cast.moveY = toY - fromY;
      return findHit(ignore);
    },
    inCircle(x, y, radius = 0) {
      cast.x = x;
      cast.y = y;
      cast.radius = radius;
      cast.halfX = cast.halfY = 0;
      return findAll();
    },
    inBox(x, y, width, height) {
      cast.x = x;
      cast.y = y;
      cast.radius = 0;
      cast.halfX = width / 2;
      cast.halfY = height / 2;
      return findAll();
    },
    nearest(x, y, within, ignore) {
      cast.x = x;
      cast.y = y;
      // The deepest overlap with a circle is the nearest edge.
      cast.radius = Math.min(within, FARTHEST);
      return findNearest(ignore);
    },
  };
}

interface Hits {
  ids: Int32Array;
  count: number;
}

/** It goes through a copy, so that its loop can ask again. */
class AreaWalk extends Walk<number> {
  private ids = new Int32Array(16);
  private count = 0;
  private place = 0;

  get value(): number | undefined {
    return this.done ? undefined : this.ids[this.place];
  }

  begin({ ids, count }: Hits): this {
    if (count > this.ids.length) this.ids = grown(this.ids, count);
    for (let i = 0; i < count; i++) this.ids[i] = ids[i];
    this.count = count;
    this.place = -1;
    return this;
  }

  advance(): boolean {
    return ++this.place < this.count;
  }
}

function equip(world: World, selector: Selector): { survey: Survey; walks: Walks<AreaWalk> } {
  return { survey: new Survey(world, selector), walks: new Walks(() => new AreaWalk()) };
}

const sharedIn = perWorld(() => new Map<Selector, ReturnType<typeof equip>>());

/** Queries that are made while a system runs may be made in every step, so they share their memory. */
function sharedFor(world: World, selector: Selector): ReturnType<typeof equip> {
  const shared = sharedIn(world);
  if (!shared.has(selector)) shared.set(selector, equip(world, selector));
  return shared.get(selector)!;
}
