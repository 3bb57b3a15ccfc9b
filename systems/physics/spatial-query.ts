import { Collider } from '../../components/physics.ts';
import { demand, entitiesOf, hasBit, membersOf, proven, type ProvenBy, stepState } from '../../src/extend.ts';
import type { EntityRef, Id, Selector, World } from '../../src/index.ts';
import { BoxIndex } from './box-index.ts';
import { Cast } from './cast.ts';
import { bindShapes } from './colliders.ts';
import { sortStart } from './sort-start.ts';
import { terrainOf } from './terrain-slot.ts';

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
  const colliders = world.query(Collider, selector);
  const selected = membersOf(world, selector).active;
  const { layer } = world.store(Collider);
  const slot = terrainOf(world);
  const [shapes, readShapes] = bindShapes(world);
  const index = new BoxIndex(entities.rows);
  const cast = new Cast(shapes);
  const hit = { id: proven<Proof>(0), x: 0.5, y: 0.5, distance: 0.5, normalX: 0.5, normalY: 0.5 };
  const ids = new Int32Array(entities.rows);
  const unsorted = new Float64Array(entities.rows);
  const area = { ids, count: 0, [Symbol.iterator]: () => ids.slice(0, area.count).values() };
  let builtInRun = 0;
  cast.isRay = cast.seeksOverlap = true;
  cast.from = cast.to = 1;
  cast.layer = -1;
  cast.mask = mask | 0;
  const isSelected = (id: number): boolean => hasBit(selected, id) && hasBit(entities.alive, id);
  cast.accepts = isSelected;

  /** Columns can be written unseen, so the index serves for one run of a system, and between steps for one question. */
  function refresh(): void {
    if (step.run !== 0 && step.run === builtInRun) return;
    builtInRun = step.run;
    readShapes(colliders);
    index.clear();
    for (let i = 0; i < colliders.count; i++) {
      const id = colliders.ids[i];
      shapes.bound(id, index);
      if (!hasBit(slot.owners, id)) index.add(id, layer[id], -1);
    }
    index.build();
  }

  /** Returns how many colliders are near the cast. */
  function search(): number {
    const sum = cast.x + cast.y + cast.moveX + cast.moveY + cast.halfX + cast.halfY + cast.radius;
    if (!Number.isFinite(sum) || Math.min(cast.halfX, cast.halfY, cast.radius) < 0) {
      demand(
        false,
        'query space',
        Number.isFinite(sum) ? 'a negative size' : NaN,
        'finite numbers, with x and y apart, and sizes from 0',
      );
    }
    refresh();
    return cast.search(index);
  }

  function findFirst(ignored: number): void {
    const count = search();
    cast.begin();
    for (let i = 0; i < count; i++) {
      const id = index.found[i];
      if (id !== ignored && isSelected(id)) cast.offer(id, id);
    }
  }

  function findAll(): AreaHits<Proof> {
    cast.moveX = cast.moveY = 0;
    cast.seeksAnything = true;
    const count = search();
    area.count = 0;
    for (let i = 0; i < count; i++) {
      const id = index.found[i];
      cast.begin();
      if (isSelected(id)) cast.offer(id, id);
      if (cast.hit !== 0) unsorted[area.count++] = id;
    }
    sortStart(unsorted, area.count);
    for (let i = 0; i < area.count; i++) ids[i] = unsorted[i];
    return area as object as AreaHits<Proof>;
  }

  function findHit(ignore: EntityRef | undefined): RayHit<Proof> | null {
    cast.halfX = cast.halfY = cast.radius = 0;
    cast.seeksAnything = false;
    findFirst(entities.find(ignore));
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
      cast.halfX = cast.halfY = cast.moveX = cast.moveY = 0;
      cast.seeksAnything = true;
      findFirst(entities.find(ignore));
      return proven(cast.hit || null);
    },
  };
}
