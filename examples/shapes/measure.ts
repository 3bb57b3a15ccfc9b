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
  const columns = world.store(Exhibit);
  const point = new Spot();
  const findCentroids = world.each({ exhibit: Exhibit }, ({ exhibit }, { id }) => {
    centroidOf(id, point);
    exhibit.centroidX = point.x;
    exhibit.centroidY = point.y;
  });
  return () => {
    areaOf.all(columns.area);
    perimeterOf.all(columns.perimeter);
    findCentroids();
  };
});

/** Lists the pairs that overlap. */
export const testPairs = defineSystem('testPairs', (world) => {
  const overlap = overlaps.bind(world);
  const exhibits = world.query(Exhibit);
  const pairs = world.table(Overlaps);
  const testEarlier = world.each({ exhibit: Exhibit }, ({ exhibit }, { id }) => {
    exhibit.overlapped = false;
    for (const other of exhibits) {
      if (other === id) break;
      if (!overlap(other, id)) continue;
      const row = pairs.push();
      pairs.columns.first[row] = other;
      pairs.columns.second[row] = id;
      exhibit.overlapped = world.ref(other, Exhibit).overlapped = true;
    }
  });
  return () => {
    pairs.truncate(0);
    testEarlier();
  };
});

/** Highlights what overlaps, and what is selected. */
export const highlight = defineSystem('highlight', (world) =>
  world.each({ exhibit: Exhibit, fill: Fillable, outline: Outline }, ({ exhibit, fill, outline }, { id }) => {
    fill.alpha = exhibit.overlapped ? 0.6 : 0.2;
    outline.color = exhibit.overlapped ? OVERLAP_COLOR : exhibit.color;
    outline.width = world.has(id, Selected) ? 5 : 2;
  }),
);
