import { Fillable, Outline } from '../../components/pictures.ts';
import { Circle, Hexagon, Polygon, Rectangle, Square, UNIT_HEXAGON } from '../../components/shapes.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import { anyOf, defineSystem, type Query, type World } from '../../src/index.ts';
import { Pose } from './pose.ts';

interface Kind {
  readonly shapes: Query;
  /** Sets `pose.reach`. */
  measure(id: number): void;
  /** Adds the bare shape to the draw list, and returns its item. */
  add(id: number): number;
}

function kindsOf(world: World, pose: Pose): Kind[] {
  const list = world.drawList;
  const painted = anyOf(Fillable, Outline);
  const { radius } = world.store(Circle);
  const { width, height, cornerRadius } = world.store(Rectangle);
  const square = world.store(Square);
  const hexagon = world.store(Hexagon);
  const { points } = world.store(Polygon);
  const corners = new Float32Array(UNIT_HEXAGON.length);

  return [
    {
      shapes: world.query(Rectangle, painted),
      measure(id) {
        pose.reach = Math.max(width[id], height[id]) / 2;
      },
      add(id) {
        const item = list.rectangle();
        list.width[item] = width[id];
        list.height[item] = height[id];
        list.radius[item] = cornerRadius[id];
        return item;
      },
    },
    {
      shapes: world.query(Square, painted),
      measure(id) {
        pose.reach = square.side[id] / 2;
      },
      add(id) {
        const item = list.rectangle();
        list.width[item] = list.height[item] = square.side[id];
        return item;
      },
    },
    {
      shapes: world.query(Polygon, painted),
      measure(id) {
        const numbers = points[id];
        let reach = 0;
        for (let i = 0; i < numbers.length; i++) reach = Math.max(reach, Math.abs(numbers[i]));
        pose.reach = reach;
      },
      add: (id) => list.polygon(points[id]),
    },
    {
      shapes: world.query(Hexagon, painted),
      measure(id) {
        pose.reach = hexagon.side[id];
      },
      add(id) {
        for (let i = 0; i < corners.length; i++) corners[i] = UNIT_HEXAGON[i] * hexagon.side[id];
        return list.polygon(corners);
      },
    },
    {
      shapes: world.query(Circle, painted),
      measure(id) {
        pose.reach = radius[id];
      },
      add(id) {
        const item = list.ellipse();
        list.width[item] = list.height[item] = radius[id] * 2;
        return item;
      },
    },
  ];
}

/** Draws every shape in view that is `Fillable` or has an `Outline`. */
export const drawShapes = defineSystem('drawShapes', (world) => {
  const list = world.drawList;
  const pose = new Pose(world);
  const kinds = kindsOf(world, pose);
  const fill = world.store(Fillable);
  const outline = world.store(Outline);
  const filled = membersOf(world, Fillable).active;
  const outlined = membersOf(world, Outline).active;

  function draw(kind: Kind): void {
    const { ids, count } = kind.shapes;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (!(pose.wantedIn(id >> 5) & (1 << id))) continue;
      const strokeWidth = hasBit(outlined, id) ? outline.width[id] : 0;
      pose.find(id);
      kind.measure(id);
      pose.reach += strokeWidth * 2;
      if (!pose.isVisible()) continue;
      const item = kind.add(id);
      const isFilled = hasBit(filled, id);
      pose.write(id, item);
      list.fillAlpha[item] = isFilled ? fill.alpha[id] : 0;
      if (isFilled) list.color[item] = fill.color[id];
      list.strokeWidth[item] = strokeWidth;
      if (strokeWidth > 0) list.strokeColor[item] = outline.color[id];
    }
  }

  return (alpha) => {
    pose.alpha = alpha;
    pose.begin();
    for (let i = 0; i < kinds.length; i++) draw(kinds[i]);
  };
});
