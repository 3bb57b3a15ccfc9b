import { perWorld } from '../../src/extend.ts';

/** Gives the entity that another belongs with, as a tween does with its target: 0 for the world, or undefined for none. */
export type Follower = (id: number) => number | undefined;

/** Features add theirs here. */
export const followersOf = perWorld((): Follower[] => []);
