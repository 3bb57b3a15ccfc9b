import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { World } from '../../src/ecs/world.ts';
import { animateSprites } from './animate-sprites.ts';

/** Makes `Animated` work, in the late phase. */
export function animationPlugin(world: World): void {
  addOnce(world, animateSprites, { phase: 'late' });
}
