import {
  measureText,
  screenToSurface,
  worldToScreen,
  type ComponentType,
  type DrawList,
  type Id,
  type World,
} from 'able-ecs';
import { hudReaderOf, readerOf, type Read } from './readers.ts';
import { listFinder } from './viewports.ts';

/** A box on the surface, in CSS pixels, turned about its middle. */
export interface Placement {
  x: number;
  y: number;
  width: number;
  height: number;
  angle: number;
}

/** Width, height, and the point of the box that lies at the position, from 0 to 1. */
type Extent = readonly [width: number, height: number, anchorX?: number, anchorY?: number];

function spriteExtent(read: Read, world: World): Extent {
  let [width, height] = [Number(read('width')), Number(read('height'))];
  if (width === 0 || height === 0) {
    const frame = frameOf(world, String(read('image')), read('frame') as string);
    const scale = width / frame.width || height / frame.height || 1;
    [width, height] = [frame.width * scale, frame.height * scale];
  }
  return [width, height, Number(read('anchorX')), Number(read('anchorY'))];
}

function frameOf(world: World, image: string, frame: string): { width: number; height: number } {
  try {
    const { images } = world.drawList;
    return images.frames[images.frame(image, frame)];
  } catch {
    return { width: 0, height: 0 };
  }
}

/** Only a back end knows the widths of letters, so this takes a typical one. */
function captionExtent(read: Read): Extent {
  const lines = String(read('text')).split('\n');
  const size = Number(read('size'));
  const width = 0.55 * size * lines.reduce((longest, line) => Math.max(longest, line.length), 0);
  return [width, lines.length * size * Number(read('lineHeight')), Number(read('anchorX')), Number(read('anchorY'))];
}

function boxExtent(box: Read, world: World, id: Id): Extent {
  const read = readerOf(world, 'Caption')(id)!;
  const [size, lineHeight, anchorX, anchorY] = ['size', 'lineHeight', 'anchorX', 'anchorY'].map((key) =>
    Number(read(key)),
  );
  const caption = {
    text: String(read('text')),
    font: String(read('font')),
    bold: read('bold') === 1,
    size,
    lineHeight,
  };
  try {
    const { width, height } = measureText(world, caption, Number(box('width')));
    return [box('shrink') ? width : Number(box('width')) || width, height, anchorX, anchorY];
  } catch {
    return [0, 0];
  }
}

function polygonExtent(read: Read): Extent {
  const points = read('points');
  if (!Array.isArray(points)) return [0, 0];
  const [[left, width], [top, height]] = [0, 1].map((axis) => {
    const values = points.filter((_, index) => index % 2 === axis).map(Number);
    const least = values.reduce((a, b) => Math.min(a, b), Infinity);
    return [least, values.reduce((a, b) => Math.max(a, b), -Infinity) - least];
  });
  return [width, height, -left / width, -top / height];
}

/** By the names of the engine's components. The first that an entity has, and that gives a size, counts. */
const EXTENTS: Readonly<Record<string, (read: Read, world: World, id: Id) => Extent>> = {
  Sprite: spriteExtent,
  Rectangle: (read) => [Number(read('width')), Number(read('height'))],
  Circle: (read) => [2 * Number(read('radius')), 2 * Number(read('radius'))],
  Square: (read) => [Number(read('side')), Number(read('side'))],
  Hexagon: (read) => [2 * Number(read('side')), Math.sqrt(3) * Number(read('side'))],
  Polygon: polygonExtent,
  'able:Layout': (read) => [
    Number(read('width')),
    Number(read('height')),
    Number(read('anchorX')),
    Number(read('anchorY')),
  ],
  'able:TextBox': boxExtent,
  Caption: captionExtent,
  Collider: (read) => [
    Number(read('width')) || 2 * Number(read('radius')),
    Number(read('height')) || 2 * Number(read('radius')),
  ],
};

/** Tells where entities show through the camera of one list, or null for one that has no position or is not shown there. */
export function placements(
  world: World,
  position?: ComponentType,
  shown: DrawList = world.drawList,
): (id: Id) => Placement | null {
  const listOf = listFinder(world, shown);
  const [placeOf, scaleOf, rotationOf] = [position?.name ?? 'Position', 'Scale', 'Rotation'].map((name) =>
    readerOf(world, name),
  );
  const hudOf = hudReaderOf(world);
  const shapes = Object.entries(EXTENTS).map(([name, measure]) => ({ shapeOf: readerOf(world, name), measure }));

  function extentOf(id: Id): Extent {
    for (const { shapeOf, measure } of shapes) {
      const read = shapeOf(id);
      const extent = read && measure(read, world, id);
      if (extent && extent[0] > 0 && extent[1] > 0) return extent;
    }
    return [0, 0];
  }

  return (id) => {
    const place = placeOf(id);
    const list = listOf(id);
    if (!place || !list) return null;
    const { view } = list;
    const origin = screenToSurface(list, { x: 0, y: 0 });
    const pixels = screenToSurface(list, { x: 1, y: 0 }).x - origin.x;
    const [scale, hud] = [scaleOf(id), hudOf(id)];
    const point = { x: Number(place('x')), y: Number(place('y')) };
    if (hud) {
      point.x += Number(hud('anchorX')) * view.width;
      point.y += Number(hud('anchorY')) * view.height;
    } else worldToScreen(view, point);
    if (!Number.isFinite(point.x + point.y)) return null;

    const [across, down, anchorX, anchorY] = extentOf(id);
    const zoom = pixels * (hud ? 1 : view.zoom);
    const width = across * zoom * Number(scale?.('x') ?? 1);
    const height = down * zoom * Number(scale?.('y') ?? 1);
    const angle = Number(rotationOf(id)?.('angle') ?? 0) - (hud ? 0 : view.rotation);
    const offsetX = (0.5 - (anchorX ?? 0.5)) * width || 0;
    const offsetY = (0.5 - (anchorY ?? 0.5)) * height || 0;
    return {
      x: origin.x + point.x * pixels + offsetX * Math.cos(angle) - offsetY * Math.sin(angle),
      y: origin.y + point.y * pixels + offsetX * Math.sin(angle) + offsetY * Math.cos(angle),
      width: Math.abs(width),
      height: Math.abs(height),
      angle,
    };
  };
}
