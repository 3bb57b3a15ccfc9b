import { Caption, Circle, Fillable, Position, Rectangle, Sprite, type EntityRef, type Id, type World } from 'able-ecs';

/** The side of an item that has nothing to show, so that it can still be gripped. */
const BLANK = 64;

/** An upright box, by its middle and its size. */
export class Box {
  x = 0.5;
  y = 0.5;
  width = 0.5;
  height = 0.5;
}

/** In hundredths of the font size. Only a back end knows the real widths, so these are typical of the deck's fonts. */
function letterWidth(letter: string): number {
  if (" ijltfI.,:;'!|·".includes(letter)) return 27;
  if ('r-()"'.includes(letter)) return 34;
  if ('mMW@'.includes(letter)) return 85;
  if (letter > '\u2e7f') return 100;
  return letter === 'w' || (letter >= 'A' && letter <= 'Z') ? 70 : 55;
}

/** Gives what writes the box of an item's text. */
export function measureCaption(world: World): (id: Id, box: Box) => void {
  const { x, y } = world.store(Position);
  const { text, size, bold, lineHeight, anchorX, anchorY } = world.store(Caption);
  return (id, box) => {
    // A Fillable caption has a plate, which allows every letter the same width.
    const hasPlate = world.has(id, Fillable) && !world.has(id, Rectangle);
    let lines = 1;
    let longest = 50;
    for (let i = 0, length = 0; i < text[id].length; i++) {
      const letter = text[id][i];
      if (letter === '\n') lines++;
      length = letter === '\n' ? 0 : length + (hasPlate ? 60 : letterWidth(letter) + 4 * bold[id]);
      longest = Math.max(longest, length);
    }
    const width = (longest / 100) * size[id];
    const height = lines * lineHeight[id] * size[id];
    box.x = x[id] + (0.5 - anchorX[id]) * width;
    box.y = y[id] + (0.5 - anchorY[id]) * height;
    box.width = width + size[id] / 2;
    box.height = height + (hasPlate ? size[id] / 2 : 0);
  };
}

/** Gives what writes the box that an item takes up, whichever capabilities the inspector has left it. */
export function measure(world: World): (id: Id, box: Box) => void {
  const { x, y } = world.store(Position);
  const rectangle = world.store(Rectangle);
  const sprite = world.store(Sprite);
  const { radius } = world.store(Circle);
  const caption = measureCaption(world);
  return (id, box) => {
    box.x = x[id];
    box.y = y[id];
    if (world.isEnabled(id, Rectangle)) {
      box.width = rectangle.width[id];
      box.height = rectangle.height[id];
    } else if (world.isEnabled(id, Circle)) {
      box.width = box.height = 2 * radius[id];
    } else if (world.isEnabled(id, Sprite)) {
      box.width = sprite.width[id] || BLANK;
      box.height = sprite.height[id] || BLANK;
    } else if (world.isEnabled(id, Caption)) caption(id, box);
    else box.width = box.height = BLANK;
  };
}

/** The box that an item takes up. */
export function boxOf(world: World, item: EntityRef): Box {
  const box = new Box();
  measure(world)(world.id(item), box);
  return box;
}
