// Runs in the browser.
import {
  Caption,
  createSvgBackend,
  createWorld,
  Fillable,
  measureText,
  Numeral,
  Panel,
  picturePlugin,
  Position,
  Rectangle,
  Reveal,
  TextBox,
  textPlugin,
  TextShadow,
  widgetPlugin,
} from 'able-ecs';
import { createPixiBackend } from 'able-ecs/pixi';

function image(width, height, ...boxes) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  for (const [color, ...box] of boxes) {
    context.fillStyle = color;
    context.fillRect(...box);
  }
  return { url: canvas.toDataURL(), width, height };
}

const PARAGRAPH = 'Wide WWW and narrow iii words, wrapped before any back end has drawn a frame.';

/** Draws one frame, and gives the measure of its paragraph. */
export async function show(kind) {
  const second = image(8, 8, ['#0f0', 0, 0, 8, 8]);
  const frames = [
    { code: 49, x: 0, y: 0, width: 8, height: 8, advance: 12 },
    { code: 50, x: 0, y: 0, width: 8, height: 8, advance: 12, sheet: second },
  ];
  const images = {
    digits: { ...image(8, 8, ['#fff', 0, 0, 8, 8]), fontSize: 8, lineHeight: 8, frames, kerning: [[49, 50, -2]] },
    frame: image(12, 12, ['#00f', 0, 0, 12, 12], ['#f00', 4, 4, 4, 4]),
  };
  const world = createWorld();
  picturePlugin(world, { pixelArt: true });
  textPlugin(world);
  widgetPlugin(world);
  world.drawList.addAssets({ images });
  const corner = { anchorX: 0, anchorY: 0, lineHeight: 1.25 };
  const paragraph = { ...corner, text: PARAGRAPH, size: 20, color: 0xffff00 };
  world.spawn(
    Caption(paragraph),
    TextBox({ width: 200, shrink: true, padding: 0 }),
    Fillable({ color: 0x000080 }),
    Position({ x: 20, y: 20 }),
  );
  world.spawn(
    Caption({ ...corner, font: 'digits', lineHeight: 0 }),
    Numeral({ value: 121 }),
    Position({ x: 300, y: 20 }),
  );
  world.spawn(
    Panel({ image: 'frame', scale: 2 }),
    Rectangle({ width: 101, height: 61 }),
    Position({ x: 350.3, y: 130.3 }),
  );
  for (const [y, letters] of [
    [220, 1],
    [260, 9],
  ]) {
    const speech = Caption({ ...corner, text: 'םםםםםם.', size: 20, color: 0xff00ff });
    world.spawn(speech, TextBox({ width: 200 }), Reveal({ letters }), Position({ x: 20, y }));
  }
  world.spawn(
    Caption({ text: '😀', size: 40, color: 0x804000 }),
    TextShadow({ x: 60, y: 0, color: 0x00ffff, alpha: 1 }),
    Position({ x: 300, y: 240 }),
  );
  const backend = kind === 'pixi' ? await createPixiBackend() : createSvgBackend();
  document.body.append(backend.element);
  backend.resize(450, 300);
  await backend.load({ images });
  backend.render(world.draw());
  return measureText(world, paragraph, 200);
}
