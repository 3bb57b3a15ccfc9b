import type { World } from '../src/world/world.ts';
import { animateSprites } from '../systems/animation/animate-sprites.ts';
import { addOnce } from './add-once.ts';

/** Makes `Animated` work, in the late phase. */
export function animationPlugin(world: World): void {
  addOnce(world, animateSprites, { phase: 'late' });
}
