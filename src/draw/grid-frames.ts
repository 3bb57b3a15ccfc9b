import { AbleError } from '../checks/errors.ts';
import type { FrameAsset } from './assets.ts';

const MAX_FRAMES = 1 << 20;

interface Grid {
  /** The size of one frame, in pixels. */
  width: number;
  height: number;
  columns: number;
  rows?: number;
  /** Pixels before the first frame, and between frames. */
  margin?: number;
  spacing?: number;
}

/** The frames of a sprite sheet with equal cells, numbered row by row. */
export function gridFrames({ width, height, columns, rows = 1, margin = 0, spacing = 0 }: Grid): FrameAsset[] {
  const count = columns * rows;
  if (!(width > 0 && height > 0 && Number.isInteger(columns) && Number.isInteger(rows) && columns > 0 && rows > 0)) {
    const grid = `${columns} × ${rows} frames of ${width} × ${height}`;
    throw new AbleError('BAD_ASSET', `Cannot cut ${grid}. Give positive sizes and whole counts.`);
  }
  if (count > MAX_FRAMES) {
    throw new AbleError(
      'LIMIT_EXCEEDED',
      `Cannot cut ${count} frames: the limit is ${MAX_FRAMES}. Use several images.`,
    );
  }
  return Array.from({ length: count }, (_, index) => ({
    x: margin + (index % columns) * (width + spacing),
    y: margin + Math.floor(index / columns) * (height + spacing),
    width,
    height,
  }));
}
