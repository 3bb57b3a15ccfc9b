import type { Entities } from '../entities/entities.ts';
import type { Entry } from './entry.ts';
import { callAll, callApart, Hooks } from './hooks.ts';
import { brokenStep, type LastStep, NO_STEP, reordered, STEP, wholeStep, windowStarts } from './last-step.ts';
import type { Schedule } from './schedule.ts';
import { failure } from './schedule.ts';

/** What a world is doing, for hooks and systems to read. Always the same object. */
export interface StepState {
  /** Null between steps and frames, and from the moment `end` on. */
  readonly activity: 'step' | 'draw' | null;
  /** The seconds that the latest step was given. NaN before the first. */
  readonly realDt: number;
  /** Multiplies the `dt` that systems get. It is not saved, so set it at every `pace`. */
  timeScale: number;
  /** While true, a step skips the physics phase and gives systems a `dt` of 0. Set it in every step too. */
  paused: boolean;
  /** False as a frame begins. The draw phase runs once more for as long as `afterDraw` leaves it true. */
  drawsAgain: boolean;
  /** A number of its own for each run of a system, and 0 between them: what a cache that lasts one run goes by. */
  readonly run: number;
  /** Whether the system that a plugin provides under this name is scheduled, or one that took its place. */
  runs(name: string): boolean;
  /** Lets the ids freed so far in this step be used again. Only safe before the first system. */
  reuseIds(): void;
}

/** Runs steps and frames: the hooks of each moment, and the systems between them. */
export class Stepper implements StepState {
  activity: StepState['activity'] = null;
  realDt = NaN;
  timeScale = 1;
  paused = false;
  drawsAgain = false;
  run = 0;
  readonly hooks = new Hooks();
  private last = NO_STEP;
  /** The moments of the events that are there to be read: from `since`, up to `now`. */
  since = -STEP;
  now = 0;
  /** At the end of a step, the first moment that some system has yet to see. */
  overdue = 0;
  private runCount = 0;
  /** What systems get. A private field holds a fraction boxed, where V8 may box a local again for each system. */
  #dt!: number;
  /** Worked out from an order and a last step, and kept while both stay the same. */
  private plan = { ordered: [] as readonly Entry[], last: NO_STEP, whole: NO_STEP, starts: [] as readonly number[] };
  /** For the same order, so that going back to a snapshot of a loaded world makes no garbage. */
  private startsAfter = new WeakMap<LastStep, readonly number[]>();
  private readonly schedule: Schedule;
  private readonly entities: Entities;

  constructor(schedule: Schedule, entities: Entities) {
    this.schedule = schedule;
    this.entities = entities;
    schedule.onReorder = (old) => {
      if (this.activity !== 'step') this.last = reordered(this.last, old, schedule.ordered);
    };
  }

  /** It follows the order, so that is settled first. */
  get lastStep(): LastStep {
    this.schedule.settle();
    return this.last;
  }

  set lastStep(last: LastStep) {
    this.schedule.settle();
    this.last = last;
  }

  runs(name: string): boolean {
    return this.schedule.runs(name);
  }

  reuseIds(): void {
    this.entities.release();
    this.entities.hold();
  }

  step(dt: number): void {
    const { hooks } = this;
    let ordered: readonly Entry[] | undefined;
    let ran = 0;
    this.schedule.settle();
    this.activity = 'step';
    this.realDt = dt;
    this.entities.hold();
    try {
      callAll(hooks.begin);
      callAll(hooks.input);
      callAll(hooks.prepare);
      callAll(hooks.pace);
      if (this.paused) this.#dt = 0;
      else if (this.timeScale === 1) this.#dt = dt;
      else if (this.#dt !== dt * this.timeScale) this.#dt = dt * this.timeScale;
      const starts = this.replan((ordered = this.schedule.ordered));
      while (ran < ordered.length) {
        const entry = ordered[ran];
        this.since = starts[ran];
        this.now = ++ran;
        if (entry.phase !== 'draw' && !(this.paused && entry.phase === 'physics')) this.runOne(entry, this.#dt);
      }
    } finally {
      this.finish(ordered, ran);
    }
  }

  draw(alpha: number): void {
    this.activity = 'draw';
    try {
      do this.drawOnce(alpha);
      while (this.drawsAgain);
    } finally {
      this.activity = null;
      this.drawsAgain = false;
    }
  }

  private drawOnce(alpha: number): void {
    const { ordered } = this.schedule;
    callAll(this.hooks.beforeDraw);
    try {
      for (let i = 0; i < ordered.length; i++) if (ordered[i].phase === 'draw') this.runOne(ordered[i], alpha);
    } finally {
      callAll(this.hooks.afterDraw);
    }
  }

  private runOne(entry: Entry, argument: number): void {
    const { when, step, readers } = entry;
    if (!entry.enabled) return;
    try {
      if (when !== undefined && !when()) return;
      this.schedule.current = entry;
      callAll(this.hooks.beforeSystem);
      // Only now, or a hook that reads a query would fix its ids before the readers have looked.
      this.run = ++this.runCount;
      for (let i = 0; i < readers.length; i++) readers[i].look();
      callApart(step, argument);
      callAll(this.hooks.afterSystem);
    } catch (cause) {
      throw failure(`The system ${entry.name} failed`, cause);
    } finally {
      this.schedule.current = null;
      this.run = 0;
    }
  }

  private replan(ordered: readonly Entry[]): readonly number[] {
    const { plan, last: lastStep } = this;
    if (plan.ordered !== ordered || plan.last !== lastStep) {
      if (plan.ordered !== ordered) [plan.whole, this.startsAfter] = [wholeStep(ordered), new WeakMap()];
      plan.starts = this.startsAfter.get(lastStep) ?? windowStarts(lastStep, ordered);
      this.startsAfter.set((plan.last = lastStep), plan.starts);
      plan.ordered = ordered;
    }
    return plan.starts;
  }

  private note(ordered: readonly Entry[], ran: number): void {
    const isWhole = ran === ordered.length || ordered[ran].phase === 'draw';
    const starts = isWhole && ran > 0 ? this.plan.starts : this.replan(ordered);
    this.overdue = isWhole ? 0 : Math.min(...starts.slice(ran));
    this.last = isWhole ? this.plan.whole : brokenStep(ordered, starts, ran);
    if (ordered !== this.schedule.ordered) this.last = reordered(this.last, ordered, this.schedule.ordered);
  }

  /** `ordered` is what the step went by, if it got that far. */
  private finish(ordered = this.schedule.ordered, ran: number): void {
    const isUsual =
      ran > 0 && ran === ordered.length && this.last === this.plan.whole && ordered === this.schedule.ordered;
    if (isUsual) this.overdue = 0;
    else this.note(ordered, ran);
    this.since = -STEP;
    this.now = 0;
    this.entities.release();
    this.activity = null;
    callAll(this.hooks.end);
    callAll(this.hooks.done);
  }
}
