export type { BackendOptions } from '../loading/browser-files.ts';
export { createPixiBackend, type PixiBackend } from './pixi-backend.ts';
