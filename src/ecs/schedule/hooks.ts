import type { Loading } from './loading.ts';
import type { Step } from './system.ts';

/**
 * The points of a step, in their order.
 *
 * - `begin`: the world is as the last step left it.
 * - `input`: this step's input is in.
 * - `prepare`: for changes that every system must find done.
 * - `pace`: the last chance to set `paused` and `timeScale`.
 * - `beforeSystem`, `afterSystem`: around each system that runs, also in the draw phase.
 * - `end`: after the last system, even if one threw.
 * - `done`: the state is final, and may only be read.
 *
 * `beforeDraw` and `afterDraw` lie around the systems of the draw phase. The second comes even if one threw.
 *
 * And those of a save, between steps.
 *
 * - `save`: one is about to be written. Only `cosmetic` state may change.
 * - `load`: one has been read into the world. For mending it.
 * - `loaded`: for checking what has been mended. If a hook of either throws, the load is undone.
 */
export type Moment =
  | 'begin'
  | 'input'
  | 'prepare'
  | 'pace'
  | 'beforeSystem'
  | 'afterSystem'
  | 'end'
  | 'done'
  | 'beforeDraw'
  | 'afterDraw'
  | 'save'
  | LoadMoment;
/** The moments at which a hook is given the load. */
export type LoadMoment = 'load' | 'loaded';

/** The hooks of one world. A list is replaced, never changed, so that a call under way keeps its own. */
export class Hooks implements Record<Moment, readonly Step[]> {
  begin: readonly Step[] = [];
  input: readonly Step[] = [];
  prepare: readonly Step[] = [];
  pace: readonly Step[] = [];
  beforeSystem: readonly Step[] = [];
  afterSystem: readonly Step[] = [];
  end: readonly Step[] = [];
  done: readonly Step[] = [];
  beforeDraw: readonly Step[] = [];
  afterDraw: readonly Step[] = [];
  save: readonly Step[] = [];
  load: readonly Step[] = [];
  loaded: readonly Step[] = [];
  /** The load that is under way. */
  loading: Loading | null = null;

  /** Returns how to disconnect. */
  on(moment: Moment, hook: () => void): () => void {
    this[moment] = [...this[moment], hook];
    return () => {
      this[moment] = this[moment].filter((other) => other !== hook);
    };
  }
}

export function callAll(hooks: readonly Step[]): void {
  for (let i = 0; i < hooks.length; i++) callApart(hooks[i], 0);
}

/**
 * A call site that meets several functions, so that V8 inlines none. A world's only system would otherwise be inlined into
 * the `try` around it, where its loop is compiled to slower code.
 */
export function callApart(work: Step, argument: number): void {
  work(argument);
}
