import { show } from '../../src/checks/errors.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { tooLarge } from '../files/refusals.ts';
import type { AtlasTag } from './types.ts';

/**
 * The indices of the frames that a tag shows, in order: all its passes, or one loop if it plays for ever.
 * A ping-pong does not show the frame at which it turns twice.
 */
export function tagSequence(tag: AtlasTag): number[] {
  const span = tag.to - tag.from + 1;
  const bounces = tag.direction.startsWith('pingpong') && span > 1;
  const period = bounces ? 2 * (span - 1) : span;
  const played = bounces ? 1 + tag.repeat * (span - 1) : tag.repeat * span;
  const length = tag.repeat === 0 ? period : played;
  if (length > FORMAT_LIMITS.sequenceFrames) {
    throw tooLarge(`the tag ${show(tag.name)}`, 'frames in an animation', FORMAT_LIMITS.sequenceFrames);
  }
  return Array.from({ length }, (_, index) => {
    const phase = index % period;
    const step = phase < span ? phase : period - phase;
    return tag.direction.endsWith('reverse') ? tag.to - step : tag.from + step;
  });
}
