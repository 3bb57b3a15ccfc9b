import { defineSystem, type Fields } from 'able-ecs';
import { readableSize, standUpright } from '../sandbox/small-screen.ts';
import { Exhibit, HEIGHT, OVERLAP_COLOR, Overlaps, Selected, WIDTH } from './components.ts';

const FONT = 'Figtree Variable, system-ui';
const GRID = 40;
const THIN = { color: 0x1b2540, layer: -1 };
const LINK = { color: OVERLAP_COLOR, strokeWidth: 2, layer: 1 };
const MARK = { color: 0x0f172a, strokeWidth: 3, layer: 2 };
const NAME = { bold: true, size: 17, layer: 3 };
const FIGURES = { color: 0xe2e8f0, size: 14, layer: 3 };
const PLATE = { color: 0x0f172a, radius: 8, layer: 2 };

/** Draws squared paper, a line between each pair that overlaps, and each shape's centroid and measures. */
export const annotate = defineSystem('annotate', (world) => {
  const list = world.drawList;
  const { centroidX, centroidY } = world.store(Exhibit);
  const pairs = world.table(Overlaps);
  // Only so that a frame builds no string while the measures stay the same.
  const labels = Array.from({ length: world.capacity + 1 }, () => ({ area: -1, perimeter: -1, text: '' }));

  function labelOf(id: number, { area, perimeter }: Fields<typeof Exhibit.fields>): string {
    const label = labels[id];
    if (label.area !== area || label.perimeter !== perimeter) {
      label.area = area;
      label.perimeter = perimeter;
      label.text = `A ${Math.round(area).toLocaleString('en-US')}  P ${Math.round(perimeter)}`;
    }
    return label.text;
  }

  function drawLinks(): void {
    const { first, second } = pairs.columns;
    for (let row = 0; row < pairs.count; row++) {
      const link = list.line(0, 0, 0, 0, LINK);
      list.x[link] = centroidX[first[row]];
      list.y[link] = centroidY[first[row]];
      list.width[link] = centroidX[second[row]] - list.x[link];
      list.height[link] = centroidY[second[row]] - list.y[link];
    }
  }

  const drawMeasures = world.each({ exhibit: Exhibit }, ({ exhibit }, { id }) => {
    // Where all the figures would cover the shapes, only the selected one has them.
    const isBrief = readableSize(list.view) > NAME.size && !world.has(id, Selected);
    const figures = isBrief ? '' : labelOf(id, exhibit);
    const mark = list.ellipse(0, 0, 11, 11, MARK);
    const width = isBrief ? 14 + exhibit.name.length * 9 : 14 + figures.length * 7;
    const plate = list.rectangle(0, isBrief ? 26 : 35, width, isBrief ? 24 : 44, PLATE);
    list.alpha[plate] = 0.6;
    const heading = list.text(exhibit.name, 0, 26, NAME, FONT);
    list.color[heading] = list.strokeColor[mark] = exhibit.color;
    const last = list.text(figures, 0, 45, FIGURES, FONT);
    for (let item = mark; item <= last; item++) {
      list.x[item] += exhibit.centroidX;
      list.y[item] += exhibit.centroidY;
    }
    standUpright(list, mark, isBrief ? NAME.size : FIGURES.size);
  });

  return () => {
    for (let x = 0; x <= WIDTH; x += GRID) list.line(x, 0, x, HEIGHT, THIN);
    for (let y = 0; y <= HEIGHT; y += GRID) list.line(0, y, WIDTH, y, THIN);
    drawLinks();
    drawMeasures();
  };
});
