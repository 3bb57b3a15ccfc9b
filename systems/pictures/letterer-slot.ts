import { perWorld } from '../../src/extend.ts';
import type { Pose } from './pose.ts';

/** Draws a caption at the pose and gives true, or gives false to leave it to `drawCaptions`. A bare one has no shape. */
export type Letterer = (id: number, pose: Pose, isBare: boolean) => boolean;

/** Filled by the text feature, so that a game without it carries none of its code. */
export const lettererOf = perWorld((): { draw?: Letterer } => ({}));
