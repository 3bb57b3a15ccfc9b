import { area, centroid, defineSystem, Fillable, Outline, overlaps, perimeter } from 'able-ecs';
import { Exhibit, OVERLAP_COLOR, Overlaps, Selected } from './components.ts';

/** Not a literal: V8 boxes the numbers of a plain `{ x, y }` once any other holds an object, as a schema does. */
class Spot {
  x = 0;
  y = 0;
}

/** Measures every shape. It never asks what kind one is. */
export const measure = defineSystem('measure', (world) => {
  const areaOf = area.bind(world);
  const perimeterOf = perimeter.bind(world);
  const centroidOf = centroid.bind(world);
  const exhibits = world.query(Exhibit);
  const exhibit = world.store(Exhibit);
  const point = new Spot();

  return () => {
    areaOf.all(exhibit.area);
    perimeterOf.all(exhibit.perimeter);
    const { ids, count } = exhibits;
    for (let i = 0; i < count; i++) {
      centroidOf(ids[i], point);
      exhibit.centroidX[ids[i]] = point.x;
      exhibit.centroidY[ids[i]] = point.y;
    }
  };
});

/** Lists the pairs that overlap. */
export const testPairs = defineSystem('testPairs', (world) => {
  const overlap = overlaps.bind(world);
  const exhibits = world.query(Exhibit);
  const { overlapped } = world.store(Exhibit);
  const pairs = world.table(Overlaps);

  return () => {
    const { ids, count } = exhibits;
    pairs.truncate(0);
    for (let i = 0; i < count; i++) {
      overlapped[ids[i]] = 0;
      for (let j = 0; j < i; j++) {
        if (!overlap(ids[j], ids[i])) continue;
        const row = pairs.push();
        pairs.columns.first[row] = ids[j];
        pairs.columns.second[row] = ids[i];
        overlapped[ids[i]] = overlapped[ids[j]] = 1;
      }
    }
  };
});

/** Highlights what overlaps, and what is selected. */
export const highlight = defineSystem('highlight', (world) => {
  const exhibits = world.query(Exhibit);
  const { color, overlapped } = world.store(Exhibit);
  const fill = world.store(Fillable);
  const outline = world.store(Outline);

  return () => {
    const { ids, count } = exhibits;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      fill.alpha[id] = overlapped[id] ? 0.6 : 0.2;
      outline.color[id] = overlapped[id] ? OVERLAP_COLOR : color[id];
      outline.width[id] = world.has(id, Selected) ? 5 : 2;
    }
  };
});
