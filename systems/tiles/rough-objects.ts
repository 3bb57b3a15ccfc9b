import { perWorld } from '../../src/extend.ts';

/** The maps that were spawned with a solid object that collides as a box, and the options that would give it its shape. */
export const roughObjects = perWorld(() => new Map<string, Set<'slopes' | 'tileShapes'>>());
