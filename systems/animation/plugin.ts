import { provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { animateSprites } from './animate-sprites.ts';

/** Makes `Animated` work, in the late phase. */
export function animationPlugin(world: World): void {
  provideSystem(world, animateSprites, { phase: 'late' });
}
