import { Collider } from '../../components/physics.ts';
import { Circle, Rectangle, Square } from '../../components/shapes.ts';
import { Position } from '../../components/transforms.ts';
import { hasBit, lowestBit, matchesOf, membersOf } from '../../src/extend.ts';
import type { Query, World } from '../../src/index.ts';

/** Gives the box of each match of a query as left, top, right and bottom, in a list that it keeps. */
export function obstacleBoxes(world: World, query: Query): { count: number; boxes: Float64Array; refresh(): void } {
  const matches = matchesOf(query);
  const { x, y } = world.store(Position);
  const [collider, circle] = [world.store(Collider), world.store(Circle)];
  const [rectangle, square] = [world.store(Rectangle), world.store(Square)];
  const [colliders, circles, rectangles, squares] = [Collider, Circle, Rectangle, Square].map(
    (component) => membersOf(world, component).active,
  );
  return {
    count: 0,
    boxes: new Float64Array(64),
    refresh() {
      matches.refresh();
      this.count = 0;
      for (let index = 0; index < matches.wordCount; index++) {
        for (let word = matches.words[index]; word !== 0; word &= word - 1) {
          const id = (index << 5) | lowestBit(word);
          const at = this.count++ * 4;
          if (at === this.boxes.length) this.boxes = Float64Array.from([...this.boxes, ...this.boxes]);
          const collides = hasBit(colliders, id);
          let width = collides ? collider.width[id] || 2 * collider.radius[id] : 0;
          let height = collides ? collider.height[id] || 2 * collider.radius[id] : 0;
          if (width + height === 0) {
            if (hasBit(circles, id)) width = height = 2 * circle.radius[id];
            else if (hasBit(squares, id)) width = height = square.side[id];
            else if (hasBit(rectangles, id)) {
              width = rectangle.width[id];
              height = rectangle.height[id];
            }
          }
          this.boxes[at] = x[id] + (collides ? collider.offsetX[id] : 0) - width / 2;
          this.boxes[at + 1] = y[id] + (collides ? collider.offsetY[id] : 0) - height / 2;
          this.boxes[at + 2] = this.boxes[at] + width;
          this.boxes[at + 3] = this.boxes[at + 1] + height;
        }
      }
    },
  };
}
