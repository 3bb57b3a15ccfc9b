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
