import { checkKind, checkOptions, demand, duplicateName, kindOf } from '../../checks/definitions.ts';
import { AbleError, messageOf } from '../../checks/errors.ts';
import type { ChangeReader } from '../queries/change-reader.ts';
import type { QueryOwner } from '../queries/queries.ts';
import type { LiveQuery, Query } from '../queries/query.ts';
import type { World } from '../world.ts';
import { defaultPhase, newPlaces, order, type Placed } from './order.ts';
import type { Phase, ScheduledSystem, Step, System, SystemOptions, SystemRef, SystemWatcher } from './system.ts';
import { PHASES } from './system.ts';

type Placement = Omit<Placed, 'name'> & Pick<SystemOptions, 'when'>;

export class Entry implements ScheduledSystem, Placed, QueryOwner {
  readonly name: string;
  readonly names: readonly string[];
  readonly phase: Phase;
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly when: (() => boolean) | undefined;
  enabled = true;
  started = false;
  step: Step = () => {};
  readonly queriesByKey = new Map<string, LiveQuery>();
  readonly readers: ChangeReader[] = [];
  /** Run when the system is removed: they disconnect what its set-up connected. */
  readonly cleanups: (() => void)[] = [];

  constructor(name: string, { names, phase, before, after, when }: Placement) {
    this.name = name;
    this.names = [name, ...names];
    this.phase = phase;
    this.before = before;
    this.after = after;
    this.when = when;
  }

  get queries(): Query[] {
    return [...this.queriesByKey.values()];
  }

  release(): void {
    this.enabled = false;
    for (const reader of this.readers.splice(0)) reader.release();
    for (const cleanup of this.cleanups.splice(0)) cleanup();
  }
}

/** The systems of one world, their order, and running them. */
export class Schedule {
  /** In running order. Replaced, never changed, so that a change during a step counts from the next one. */
  ordered: readonly Entry[] = [];
  /** The system that is running or being set up. */
  current: Entry | null = null;
  /** A number of its own for each run of a system, and 0 between them. */
  run = 0;
  /** The place in `ordered` of the system that is running. -1 before the first. */
  position = -1;
  /** While true, a step skips the physics phase and gives the other systems a `dt` of 0. */
  frozen = false;
  /** Called in each step once the input is in, before any system. */
  beforeSystems: () => void = () => {};
  /** Called after each system, and blamed on it if it throws. */
  afterSystem: () => void = () => {};
  /** Told of a new order once no run is under way. What stood after `n` systems now stands after `places[n]`. */
  readonly onReorder: ((places: readonly number[]) => void)[] = [];
  private added: readonly Entry[] = [];
  /** The order that `onReorder` knows of. */
  private announced: readonly Entry[] = [];
  private running = false;
  private watchers: readonly SystemWatcher[] = [];
  private runs = 0;

  find(ref: SystemRef): Entry | undefined {
    const name = nameOf(ref);
    return this.added.find((entry) => entry.name === name);
  }

  require(ref: SystemRef, operation: string): Entry {
    const entry = this.find(ref);
    if (entry) return entry;
    const known = this.added.map(({ name }) => name).join(', ') || 'none';
    throw new AbleError(
      'UNKNOWN_SYSTEM',
      `Cannot ${operation} ${nameOf(ref)}: this world has no such system. It has ${known}.`,
    );
  }

  add(world: World, system: System, options: SystemOptions): void {
    checkKind(system, 'system', 'add a system');
    checkOptions(options, ['phase', 'before', 'after', 'when'], `add ${system.name}`);
    if (this.find(system)) throw duplicateName('system', system.name);
    const before = [options.before ?? []].flat().map(nameOf);
    const after = [options.after ?? []].flat().map(nameOf);
    const { phase = defaultPhase(this.added, before, after), when } = options;
    demand(PHASES.includes(phase), `set the phase of ${system.name}`, phase, `one of ${PHASES.join(', ')}`);
    demand(when === undefined || typeof when === 'function', `set when ${system.name} runs`, when, 'a function');
    const entry = new Entry(system.name, { names: [], phase, before, after, when });
    this.install(world, system, entry, [...this.added, entry]);
  }

  replace(world: World, ref: SystemRef, system: System): void {
    const old = this.require(ref, 'replace');
    checkKind(system, 'system', `replace ${old.name}`);
    if ((this.find(system) ?? old) !== old) throw duplicateName('system', system.name);
    const { phase, before, after, when } = old;
    const entry = new Entry(system.name, {
      names: old.names.filter((name) => name !== system.name),
      phase,
      before,
      after,
      when,
    });
    entry.enabled = old.enabled;
    this.install(world, system, entry, this.added.with(this.added.indexOf(old), entry));
    old.release();
  }

  remove(entry: Entry): void {
    this.arrange(this.added.filter((other) => other !== entry));
    entry.release();
  }

  watch(watcher: SystemWatcher): () => void {
    const ok = typeof watcher?.start === 'function' && typeof watcher.end === 'function';
    demand(ok, 'watch systems', watcher, 'an object with the functions start and end');
    this.watchers = [...this.watchers, watcher];
    return () => {
      this.watchers = this.watchers.filter((other) => other !== watcher);
    };
  }

  runAll(drawing: boolean, argument: number): void {
    this.running = true;
    try {
      this.runEach(drawing, argument);
    } finally {
      this.running = false;
      if (this.announced !== this.ordered) this.announceOrder();
    }
  }

  private runEach(drawing: boolean, argument: number): void {
    const { ordered } = this;
    for (let i = 0; i < ordered.length; i++) {
      const entry = ordered[i];
      this.position = i;
      if (!entry.enabled || (entry.phase === 'draw') !== drawing) continue;
      if (drawing || !this.frozen) this.runOne(entry, argument);
      else if (entry.phase !== 'physics') this.runOne(entry, 0);
    }
  }

  private runOne(entry: Entry, argument: number): void {
    const { when, step, readers } = entry;
    const { watchers } = this;
    try {
      if (when !== undefined && !when()) return;
      this.current = entry;
      for (let i = 0; i < watchers.length; i++) watchers[i].start(entry);
      // Only now, or a watcher that reads a query would fix its ids before the readers have looked.
      this.run = ++this.runs;
      for (let i = 0; i < readers.length; i++) readers[i].look();
      callApart(step, argument);
      for (let i = 0; i < watchers.length; i++) watchers[i].end(entry);
      callApart(this.afterSystem, 0);
    } catch (cause) {
      throw failure(`The system ${entry.name} failed`, cause);
    } finally {
      this.current = null;
      this.run = 0;
    }
  }

  private arrange(added: readonly Entry[]): void {
    this.ordered = order(added);
    this.added = added;
    if (!this.running) this.announceOrder();
  }

  private announceOrder(): void {
    const places = newPlaces(this.announced, this.ordered);
    this.announced = this.ordered;
    for (const listener of this.onReorder) listener(places);
  }

  private install(world: World, { name, setup }: System, entry: Entry, added: readonly Entry[]): void {
    const { added: earlier, current } = this;
    this.arrange(added);
    this.current = entry;
    try {
      const step = setup(world);
      demand(typeof step === 'function', 'use what it returned', step, 'back the step, a function of dt');
      entry.step = step;
      entry.started = true;
    } catch (cause) {
      for (const other of this.added) if (!earlier.includes(other)) other.release();
      this.arrange(earlier);
      throw failure(`The set-up of the system ${name} failed`, cause);
    } finally {
      this.current = current;
    }
  }
}

/**
 * A call site that meets several functions, so that V8 inlines none. A world's only system would otherwise be inlined into
 * the `try` around it, where its loop is compiled to slower code.
 */
function callApart(work: Step, argument: number): void {
  work(argument);
}

function nameOf(ref: SystemRef): string {
  demand(typeof ref === 'string' || kindOf(ref) === 'system', 'find a system', ref, 'a system or its name');
  return typeof ref === 'string' ? ref : ref.name;
}

function failure(what: string, cause: unknown): AbleError {
  return new AbleError('SYSTEM_FAILED', `${what}: ${messageOf(cause)}`, { cause });
}
