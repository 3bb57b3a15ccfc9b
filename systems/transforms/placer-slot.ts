import { perWorld } from '../../src/extend.ts';
import type { Placer } from './placer.ts';

/** Where the transform plugin leaves its placer, so that collisions can move children without importing it. */
export const placerSlot = perWorld((): { placer: Placer | null } => ({ placer: null }));
