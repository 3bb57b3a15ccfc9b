import { defineSystem, type DrawList, type System, type View } from 'able-ecs';

// For a scene's draw systems. A step never reads the view, so none of this reaches a hash or a replay.

/** In CSS pixels. */
const SMALLEST_TEXT = 12;

/** Whether the picture has no more room than on a phone. */
export function isSmall({ surfaceWidth, surfaceHeight }: View): boolean {
  return surfaceWidth <= 440 || (surfaceHeight <= 440 && surfaceWidth > 1.6 * surfaceHeight);
}

/** Whether a wide picture is better shown on its side. */
export function isTall(view: View): boolean {
  return isSmall(view) && view.surfaceHeight > 1.2 * view.surfaceWidth;
}

/** The least size of text that can be read, in the world's units. 0 on a larger screen. */
export function readableSize(view: View): number {
  if (!isSmall(view)) return 0;
  return Math.ceil(
    SMALLEST_TEXT / view.zoom / Math.min(view.surfaceWidth / view.width, view.surfaceHeight / view.height),
  );
}

/** Gives the view a logical size, and on an upright phone a quarter turn. Call it once the view's angle is set. */
export function fitView(view: View, width: number, height: number, isTurned = isTall(view)): void {
  view.logicalWidth = isTurned ? height : width;
  view.logicalHeight = isTurned ? width : height;
  if (isTurned) view.rotation -= Math.PI / 2;
}

/** Makes a draw system that shows a part of the world, from its origin, as large as the screen allows. */
export function showArea(width: number, height: number, smallHeight = height): System {
  return defineSystem('showArea', ({ drawList: { view } }) => {
    const show = (): void => {
      const shown = isSmall(view) ? smallHeight : height;
      view.rotation = 0;
      view.lookAt(width / 2, shown / 2);
      fitView(view, width, shown);
    };
    show();
    return show;
  });
}

/**
 * Turns the items from `first` on about that one, so that they stand upright in a turned view, and enlarges
 * them until text of the given size can be read.
 */
export function standUpright(list: DrawList, first: number, size = 0): void {
  const { x, y, view } = list;
  if (!isSmall(view)) return;
  const scale = size > 0 ? Math.max(1, readableSize(view) / size) : 1;
  const cos = Math.cos(view.rotation) * scale;
  const sin = Math.sin(view.rotation) * scale;
  for (let item = first; item < list.count; item++) {
    const across = x[item] - x[first];
    const down = y[item] - y[first];
    x[item] = x[first] + across * cos - down * sin;
    y[item] = y[first] + across * sin + down * cos;
    list.rotation[item] += view.rotation;
    list.scaleX[item] *= scale;
    list.scaleY[item] *= scale;
  }
}
