export type { BackendOptions } from '../loading/browser-files.ts';
export { createPixiBackend, type PixiBackend, type PixiOptions } from './pixi-backend.ts';
export { pixiDoor, type PixiDoor, type PixiDoorOptions } from './door.ts';
