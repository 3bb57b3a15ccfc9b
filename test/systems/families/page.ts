import {
  createWorld,
  Family,
  familyPlugin,
  Fillable,
  Layer,
  Opacity,
  picturePlugin,
  Position,
  Rectangle,
  Sprite,
} from 'able-ecs';
import { createPixiBackend } from 'able-ecs/pixi';

/** A family of a red bar and `count` white sprites, at half strength over a blue one. Then the same with its head disabled. */
export async function pictures(white, count) {
  const assets = { images: { white: { bytes: Uint8Array.from(white), width: 1, height: 1 } } };
  const world = createWorld({ capacity: 2000 });
  picturePlugin(world);
  familyPlugin(world);
  world.drawList.addAssets(assets);
  const bar = (color, y) => [Position({ x: 40, y }), Rectangle({ width: 80, height: 20 }), Fillable({ color })];
  const head = world.spawn(Family, Opacity({ alpha: 0.5 }), Layer({ index: 2 }));
  world.setParent(world.spawn(...bar(0xff0000, 50), Opacity({ alpha: 0.5 })), head);
  for (let i = 0; i < count; i++) {
    const place = Position({ x: 1 + 2 * (i % 40), y: 0.5 + Math.floor(i / 40) });
    world.setParent(world.spawn(Sprite({ image: 'white', width: 2, height: 1 }), place), head);
  }
  for (const y of [10, 50]) world.spawn(...bar(0x0000ff, y), Layer({ index: 1 }));

  const backend = await createPixiBackend();
  await backend.load(assets);
  backend.resize(80, 60, 1);
  function picture() {
    // The first frame tells the list what the back end can draw.
    for (let frame = 0; frame < 2; frame++) {
      world.step(1 / 60);
      backend.render(world.draw());
    }
    return { items: world.drawList.count, png: backend.element.toDataURL().split(',')[1] };
  }
  const shown = picture();
  world.disable(head);
  const hidden = picture();
  backend.destroy();
  return [shown, hidden];
}
