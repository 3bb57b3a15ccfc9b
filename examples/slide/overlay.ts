import { defineSystem, type DrawStyle } from 'able-ecs';
import { readableSize } from '../sandbox/small-screen.ts';
import { Editor, Grip, Item, Slide } from './components.ts';
import { GLOW } from './items.ts';
import { Box, measure } from './measure.ts';
import { CORAL, GOLD, HEIGHT, WHITE, WIDTH } from './theme.ts';

const BLUE = 0x2f9bff;
const layer = 1000;
const FRAME: DrawStyle = { fillAlpha: 0, strokeColor: BLUE, strokeWidth: 2.5, layer };
const HANDLE: DrawStyle = { color: WHITE, strokeColor: BLUE, strokeWidth: 2.5, radius: 4, layer };
const GUIDE: DrawStyle = { color: CORAL, strokeWidth: 2, layer };
const HALO: DrawStyle = { fillAlpha: 0, strokeColor: GOLD, strokeWidth: 6, radius: 48, layer };

/** Paints the slide in view behind its items. */
export const drawSlide = defineSystem('drawSlide', (world) => {
  const editor = world.resource(Editor);
  return () => {
    const { slide } = editor;
    if (world.has(slide, Slide)) world.drawList.background = world.ref(slide, Slide).background;
  };
});

/** Draws the frame and handles of the selection, the guides that it snaps to, and the glow of a pressed button. */
export const drawSelection = defineSystem('drawSelection', (world) => {
  const editor = world.resource(Editor);
  const grip = world.resource(Grip);
  const measureItem = measure(world);
  const list = world.drawList;
  const box = new Box();

  return () => {
    const { selected, pressed, glow } = editor;
    if (glow > 0 && pressed !== null && world.isEnabled(pressed)) {
      const spread = 40 * (1 - glow / GLOW);
      measureItem(world.id(pressed), box);
      const halo = list.rectangle(box.x, box.y, box.width + spread, box.height + spread, HALO);
      list.alpha[halo] = glow / GLOW;
    }
    if (selected === null || !world.has(selected, Item)) return;
    measureItem(world.id(selected), box);
    if (grip.holds === 'item' && grip.dragged) {
      if (box.x === WIDTH / 2) list.line(box.x, 0, box.x, HEIGHT, GUIDE);
      if (box.y === HEIGHT / 2) list.line(0, box.y, WIDTH, box.y, GUIDE);
    }
    list.rectangle(box.x, box.y, box.width, box.height, FRAME);
    const side = Math.max(15, readableSize(list.view));
    for (let corner = 0; corner < 4; corner++) {
      list.rectangle(
        box.x + ((corner & 1) - 0.5) * box.width,
        box.y + ((corner >> 1) - 0.5) * box.height,
        side,
        side,
        HANDLE,
      );
    }
  };
});
