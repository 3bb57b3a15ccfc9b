export type { Assets, FileSource, FrameAsset, ImageAsset, LoadProgress } from '../src/draw/assets.ts';
export type { Backend } from '../src/draw/backend.ts';
export {
  screenToSurface,
  screenToWorld,
  surfaceToScreen,
  visibleBounds,
  worldToScreen,
} from '../src/draw/coordinates.ts';
export { DrawList } from '../src/draw/draw-list.ts';
export { gridFrames } from '../src/draw/grid-frames.ts';
export { DrawFlag, type DrawStyle, type TextStyle, type TriangleMesh } from '../src/draw/items.ts';
export type { View } from '../src/draw/view.ts';
export { createHeadlessBackend, type HeadlessBackend } from '../backends/headless/headless-backend.ts';
export type { DrawnItem } from '../backends/headless/read-items.ts';
export { createSvgBackend, type SvgBackend } from '../backends/svg/svg-backend.ts';
export { toSvg, type SvgOptions } from '../backends/svg/to-svg.ts';
