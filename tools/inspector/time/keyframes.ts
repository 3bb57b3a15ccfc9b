import type { Snapshot, World } from 'able-ecs';

/** Bytes allowed for the objects that hold a snapshot's arrays. */
const OVERHEAD = 64 * 1024;
/** The share of the budget that evenly spaced keyframes use. The rest is for those that edits force. */
const REGULAR_SHARE = 0.75;
const MOST_SPARES = 2;

/** The world as it was after a step. */
export interface Keyframe {
  step: number;
  readonly snapshot: Snapshot;
  /** The systems that were switched off from then on. That is wiring, which no snapshot holds. */
  readonly off: string[];
}

/** Snapshots in ascending step, within a budget. Those that are dropped are used again. */
export class Keyframes {
  /** What the kept ones weigh. */
  bytes = 0;
  readonly #kept: Keyframe[] = [];
  readonly #spares: Keyframe[] = [];
  readonly #world: World;
  readonly #span: number;
  readonly #budget: number;

  /** `span` is in steps, and `budget` in bytes. */
  constructor(world: World, span: number, budget: number) {
    this.#world = world;
    this.#span = span;
    this.#budget = budget;
  }

  get oldest(): Keyframe {
    return this.#kept[0];
  }

  get newest(): Keyframe {
    return this.#kept[this.#kept.length - 1];
  }

  /** Whether one more fits without shortening the past. */
  get hasRoom(): boolean {
    return this.bytes + 2 * weigh(this.newest) <= this.#budget;
  }

  /** Whether it is time for the next one. A small world gets one for every step. */
  isDue(step: number): boolean {
    const { newest } = this;
    const affordable = Math.max(1, (REGULAR_SHARE * this.#budget) / weigh(newest) - 1);
    return (step - newest.step) * affordable >= this.#span;
  }

  /** The last one that is not after the step. */
  before(step: number): Keyframe {
    return this.#kept.findLast((keyframe) => keyframe.step <= step) ?? this.oldest;
  }

  /** Keeps the world as it is now, in place of any keyframe at or after the step. */
  take(step: number): Keyframe {
    const world = this.#world;
    const kept = this.#kept;
    this.dropAfter(step - 1);
    const spare = this.#spares.pop();
    const snapshot = world.snapshot(spare?.snapshot);
    const keyframe = spare ?? { step, snapshot, off: [] };
    keyframe.step = step;
    keyframe.off.length = 0;
    const { systems } = world;
    for (let i = 0; i < systems.length; i++) if (!systems[i].enabled) keyframe.off.push(systems[i].name);
    kept.push(keyframe);
    this.bytes += weigh(keyframe);
    while (kept.length > 2 && (kept[1].step <= step - this.#span || this.bytes > this.#budget)) {
      this.#release(kept.shift()!);
    }
    return keyframe;
  }

  dropAfter(step: number): void {
    while (this.#kept.length > 0 && this.newest.step > step) this.#release(this.#kept.pop()!);
  }

  clear(): void {
    this.#kept.length = this.#spares.length = this.bytes = 0;
  }

  #release(keyframe: Keyframe): void {
    this.bytes -= weigh(keyframe);
    if (this.#spares.length < MOST_SPARES) this.#spares.push(keyframe);
  }
}

function weigh({ snapshot }: Keyframe): number {
  return snapshot.byteLength + OVERHEAD;
}
