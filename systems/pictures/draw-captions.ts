import { Caption, Fillable, Outline } from '../../components/pictures.ts';
import { SHAPES } from '../../components/shapes.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import { defineSystem, DrawFlag } from '../../src/index.ts';
import { lettererOf } from './letterer-slot.ts';
import { Pose } from './pose.ts';

// In font sizes. Real widths depend on the font, which only a back end knows.
const USUAL_LETTER = 0.6;
const WIDEST_LETTER = 3;
const PADDING = 0.25;
const NEWLINE = 10;

/** Draws every caption that may be in view. Without a shape to take them, its fill is a plate and its outline follows the letters. */
export const drawCaptions = defineSystem('drawCaptions', (world) => {
  const captions = world.query(Caption);
  const { text, size, color, font, bold, italic, anchorX, anchorY, lineHeight } = world.store(Caption);
  const fill = world.store(Fillable);
  const outline = world.store(Outline);
  const filled = membersOf(world, Fillable).active;
  const outlined = membersOf(world, Outline).active;
  const shapes = SHAPES.map((shape) => membersOf(world, shape).active);
  const list = world.drawList;
  const pose = new Pose(world);
  const letterer = lettererOf(world);

  function hasShape(id: number): boolean {
    for (let i = 0; i < shapes.length; i++) if (hasBit(shapes[i], id)) return true;
    return false;
  }

  function drawPlate(id: number): void {
    let lines = 1;
    let longest = 0;
    for (let i = 0, length = 0; i < text[id].length; i++) {
      length = text[id].charCodeAt(i) === NEWLINE ? 0 : length + 1;
      if (length === 0) lines++;
      longest = Math.max(longest, length);
    }
    const width = longest * USUAL_LETTER + 2 * PADDING;
    const height = lines * lineHeight[id] + 2 * PADDING;
    const item = list.rectangle();
    pose.write(id, item);
    list.width[item] = width * size[id];
    list.height[item] = height * size[id];
    list.anchorX[item] = anchorX[id] + (PADDING * (1 - 2 * anchorX[id])) / width;
    list.anchorY[item] = anchorY[id] + (PADDING * (1 - 2 * anchorY[id])) / height;
    list.radius[item] = PADDING * size[id];
    list.color[item] = fill.color[id];
    list.fillAlpha[item] = fill.alpha[id];
  }

  return (alpha) => {
    const { ids, count } = captions;
    pose.alpha = alpha;
    pose.begin();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const offCenter = Math.max(1, Math.abs(anchorX[id]), Math.abs(anchorY[id]));
      pose.find(id);
      if (letterer.draw?.(id, pose, !hasShape(id))) continue;
      pose.reach = (text[id].length + 1) * size[id] * Math.max(WIDEST_LETTER, lineHeight[id]) * offCenter;
      if (text[id] === '' || !pose.isVisible()) continue;
      const isBare = !hasShape(id);
      if (isBare && hasBit(filled, id)) drawPlate(id);

      const item = list.text(text[id], 0, 0, undefined, font[id]);
      pose.write(id, item);
      list.size[item] = size[id];
      list.lineHeight[item] = lineHeight[id];
      list.color[item] = color[id];
      list.anchorX[item] = anchorX[id];
      list.anchorY[item] = anchorY[id];
      list.flags[item] |= bold[id] * DrawFlag.bold + italic[id] * DrawFlag.italic;
      if (isBare && hasBit(outlined, id)) {
        list.strokeWidth[item] = outline.width[id];
        list.strokeColor[item] = outline.color[id];
      }
    }
  };
});
