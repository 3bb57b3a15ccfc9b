import type { TextBox } from '../../components/text.ts';
import { perWorld } from '../../src/extend.ts';

type Wrap = (paragraph: string, fits: (start: number, end: number) => boolean) => number[];

/** Filled by `textPlugin`, so that Unicode's tables are only in the bundle of a game that wraps. */
export const wrapperOf = perWorld((): { wrap?: Wrap; box?: typeof TextBox } => ({}));
