import { perWorld } from '../../src/extend.ts';
import type { Selector } from '../../src/index.ts';

/** The components and prefabs whose contacts some system reads. */
export const contactSides = perWorld(() => new Set<Selector>());
