import { Caption, Fillable, Outline } from '../../components/pictures.ts';
import { Rectangle } from '../../components/shapes.ts';
import { Layout, Panel } from '../../components/widgets.ts';
import { entitiesOf, hasBit, membersOf, onStep } from '../../src/extend.ts';
import { anyOf, defineSystem } from '../../src/index.ts';
import { lateImages } from '../pictures/late-images.ts';
import { Pose } from '../pictures/pose.ts';
import { drawnBlocksOf } from '../text/blocks.ts';
import { nineSlicesIn } from './nine-slices.ts';
import { PixelGrid } from './pixel-grid.ts';

class Box {
  left = 0;
  top = 0;
  width = 0;
  height = 0;
}

/** Draws panels, and the fill and outline of layouts: parents first, and under all else of their layer. */
export const drawBackdrops = defineSystem('able:drawBackdrops', (world) => {
  const backed = world.query(anyOf(Layout, Panel));
  const { parents } = entitiesOf(world);
  const layout = world.store(Layout);
  const panel = world.store(Panel);
  const rectangle = world.store(Rectangle);
  const caption = world.store(Caption);
  const fill = world.store(Fillable);
  const outline = world.store(Outline);
  const [isLayout, isPanel, isRectangle, isCaption, isFilled, isOutlined] = [
    Layout,
    Panel,
    Rectangle,
    Caption,
    Fillable,
    Outline,
  ].map((component) => membersOf(world, component).active);
  const blocks = drawnBlocksOf(world);
  const nineSliceOf = nineSlicesIn(world);
  const late = lateImages(world);
  const list = world.drawList;
  const pose = new Pose(world);
  const box = new Box();
  const grid = new PixelGrid(list);
  /** Where the columns of pieces begin and end, and then the rows. */
  const edges = new Float64Array(8);

  function measure(id: number): void {
    box.width = box.height = 0;
    if (hasBit(isRectangle, id)) {
      box.left = -(box.width = rectangle.width[id]) / 2;
      box.top = -(box.height = rectangle.height[id]) / 2;
    } else if (hasBit(isLayout, id)) {
      box.left = -(box.width = layout.width[id]) * layout.anchorX[id];
      box.top = -(box.height = layout.height[id]) * layout.anchorY[id];
    } else if (hasBit(isCaption, id)) {
      const { text, boxWidth, boxHeight, padding } = blocks.of(id);
      if (text === '') return;
      box.left = -caption.anchorX[id] * boxWidth - padding;
      box.top = -caption.anchorY[id] * boxHeight - padding;
      box.width = boxWidth + 2 * padding;
      box.height = boxHeight + 2 * padding;
    }
  }

  /** Gives the item the box, by its anchor, so that it turns and scales about the entity's position. */
  function fit(id: number, item: number): void {
    pose.write(id, item);
    list.width[item] = box.width;
    list.height[item] = box.height;
    list.anchorX[item] = -box.left / box.width;
    list.anchorY[item] = -box.top / box.height;
  }

  function drawPlate(id: number): void {
    const item = list.rectangle();
    fit(id, item);
    list.radius[item] = layout.cornerRadius[id];
    list.color[item] = fill.color[id];
    list.fillAlpha[item] = hasBit(isFilled, id) ? fill.alpha[id] : 0;
    list.strokeColor[item] = outline.color[id];
    list.strokeWidth[item] = hasBit(isOutlined, id) ? outline.width[id] : 0;
  }

  onStep(world, 'loaded', (load) => {
    for (const id of load.holders(Panel)) {
      if (panel.image[id] === '' || late.mayCome(panel.image[id])) continue;
      const name = list.images.has(panel.image[id]) ? 'Panel.frame' : 'Panel.image';
      if (!load.survives(name, () => nineSliceOf(id))) panel.image[id] = '';
    }
  });

  function drawPanel(id: number): void {
    const { borders, pieces } = nineSliceOf(id);
    // In a box too small for them, the corners shrink and keep their shape.
    const room = Math.min(box.width / (borders[0] + borders[2]), box.height / (borders[1] + borders[3]));
    const scale = Math.min(panel.scale[id], room);
    grid.find(pose);
    for (let axis = 0; axis < 2; axis++) {
      const start = (edges[4 * axis] = axis === 0 ? box.left : box.top);
      const end = (edges[4 * axis + 3] = start + (axis === 0 ? box.width : box.height));
      edges[4 * axis + 1] = start + borders[axis] * scale;
      edges[4 * axis + 2] = end - borders[axis + 2] * scale;
      for (let at = 4 * axis; at < 4 * axis + 4 && grid.scales[axis] !== 0; at++) {
        const pixel = Math.round(grid.origins[axis] + edges[at] * grid.scales[axis]);
        edges[at] = (pixel - grid.origins[axis]) / grid.scales[axis];
      }
    }
    for (let piece = 0; piece < 9; piece++) {
      const column = piece % 3;
      const row = 4 + (piece - column) / 3;
      box.width = edges[column + 1] - (box.left = edges[column]);
      box.height = edges[row + 1] - (box.top = edges[row]);
      if (pieces[piece] < 0 || !(box.width > 1e-6 && box.height > 1e-6)) continue;
      const item = list.sprite(pieces[piece]);
      fit(id, item);
      list.color[item] = panel.tint[id];
    }
  }

  function draw(id: number): void {
    measure(id);
    pose.find(id);
    pose.reach = Math.abs(box.left) + Math.abs(box.top) + box.width + box.height;
    if (!(box.width > 0 && box.height > 0 && pose.isVisible())) return;
    const isPainted = hasBit(isFilled, id) || hasBit(isOutlined, id);
    if (isPainted && hasBit(isLayout, id) && !hasBit(isRectangle, id)) drawPlate(id);
    if (hasBit(isPanel, id) && panel.image[id] !== '' && !late.isAwaited(panel.image[id])) drawPanel(id);
  }

  function depthOf(id: number): number {
    let depth = 0;
    while ((id = parents[id]) !== 0) depth++;
    return depth;
  }

  return (alpha) => {
    const { ids, count } = backed;
    pose.alpha = alpha;
    pose.begin();
    for (let depth = 0, left = count; left > 0; depth++) {
      for (let i = 0; i < count; i++) {
        if (depthOf(ids[i]) !== depth) continue;
        draw(ids[i]);
        left--;
      }
    }
  };
});
