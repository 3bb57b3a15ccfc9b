import { checkKind, checkOptions, demand, duplicateName, kindOf } from '../../checks/definitions.ts';
import { AbleError, messageOf } from '../../checks/errors.ts';
import type { World } from '../world.ts';
import { Entry } from './entry.ts';
import { LATER } from './last-step.ts';
import { defaultPhase, fitsIn, listUnder, NONE, order, under } from './order.ts';
import { PHASES, type ScheduledSystem, type System, type SystemOptions, type SystemRef } from './system.ts';

type Neighbor = SystemRef | ScheduledSystem;

/** The last argument of `provideSystem`. A system or a name means a plugin's, and one of `world.systems` just that. */
export interface ProvideOptions extends Omit<SystemOptions, 'before' | 'after'> {
  /** Systems that must run later. */
  readonly before?: Neighbor | readonly Neighbor[];
  /** Systems that must run earlier. */
  readonly after?: Neighbor | readonly Neighbor[];
}

/** The systems of one world, and their order. */
export class Schedule {
  /** The system that is running or being set up. */
  current: Entry | null = null;
  /** Told of the order before each change. */
  onReorder: (old: readonly Entry[]) => void = () => {};
  /** Only ever appended to, or replaced. */
  private added: Entry[] = [];
  private sorted: readonly Entry[] = [];
  /** The systems that answer to each name, and every name that a `before` or `after` has held. */
  private readonly bearers = new Map<string, Entry[]>();
  private readonly awaited = new Set<string>();
  /** The names that plugins have provided, and what each goes by here. */
  private readonly provided = new Map<string, string>();

  /** In running order. Replaced, never changed, so that a change during a step counts from the next one. */
  get ordered(): readonly Entry[] {
    this.settle();
    return this.sorted;
  }

  /** Makes any sort that has been put off. */
  settle(): void {
    if (this.sorted.length !== this.added.length) this.sort(this.added);
  }

  find(ref: SystemRef): Entry | undefined {
    const name = this.nameOf(ref);
    return this.bearers.get(name)?.find((entry) => entry.name === name);
  }

  /** Whether the system of a plugin is there, or one that took its place. */
  runs(name: string): boolean {
    return !!this.bearers.get(this.provided.get(name) ?? name)?.length;
  }

  require(ref: SystemRef, operation: string): Entry {
    const entry = this.find(ref);
    if (entry) return entry;
    const known = this.added.map(({ name }) => name).join(', ') || 'none';
    throw new AbleError(
      'UNKNOWN_SYSTEM',
      `Cannot ${operation} ${this.nameOf(ref)}: this world has no such system. It has ${known}.`,
    );
  }

  add(world: World, system: System, options: SystemOptions, name = system?.name): void {
    checkKind(system, 'system', 'add a system');
    checkOptions(options, ['phase', 'before', 'after', 'when'], `add ${name}`);
    if (this.find(name)) throw duplicateName('system', name);
    const before = this.namesOf(options.before);
    const after = this.namesOf(options.after);
    const later = under(this.bearers, before);
    const earlier = under(this.bearers, after);
    const { phase = defaultPhase(earlier, later), when } = options;
    if (!PHASES.includes(phase)) demand(false, `set the phase of ${name}`, phase, `one of ${PHASES.join(', ')}`);
    if (when !== undefined) demand(typeof when === 'function', `set when ${name} runs`, when, 'a function');
    const entry = new Entry(name, system, { names: [], phase, before, after, when });
    // Where it cannot fail, sorting waits until the order is needed.
    this.install(
      world,
      entry,
      !this.awaited.has(name) && fitsIn(entry, earlier, later) ? null : [...this.added, entry],
    );
  }

  /** Adds a plugin's system unless it is there. If the game has given its name to another, it takes a longer one. */
  provide(world: World, system: System, options: ProvideOptions): void {
    checkKind(system, 'system', 'provide a system');
    const nameFor = ({ name, setup }: System): string =>
      this.provided.get(name) ?? ((this.find(name)?.system.setup ?? setup) === setup ? name : LATER + name);
    const namesFor = (ref: Neighbor): string[] => {
      if (typeof ref === 'string') return [this.provided.get(ref) ?? ref, LATER + ref];
      return ['setup' in ref ? nameFor(ref) : ref.name];
    };
    const name = nameFor(system);
    const [before, after] = [options.before, options.after].map((refs = []) => [refs].flat().flatMap(namesFor));
    if (!this.find(name)) this.add(world, system, { ...options, before, after }, name);
    this.provided.set(system.name, name);
  }

  replace(world: World, ref: SystemRef, system: System): void {
    const old = this.require(ref, 'replace');
    checkKind(system, 'system', `replace ${old.name}`);
    if ((this.find(system) ?? old) !== old) throw duplicateName('system', system.name);
    const { phase, before, after, when } = old;
    const entry = new Entry(system.name, system, {
      names: old.names.filter((name) => name !== system.name),
      phase,
      before,
      after,
      when,
    });
    entry.enabled = old.enabled;
    this.install(world, entry, this.added.with(this.added.indexOf(old), entry));
    old.release();
  }

  remove(entry: Entry): void {
    // Only changes of one kind wait for one sort.
    if (this.added.length > this.sorted.length) this.settle();
    this.added = this.added.toSpliced(this.added.indexOf(entry), 1);
    for (const name of entry.names)
      this.bearers.set(
        name,
        this.bearers.get(name)!.filter((other) => other !== entry),
      );
    entry.release();
  }

  private namesOf(refs: SystemOptions['before']): readonly string[] {
    return refs === undefined ? NONE : [refs ?? []].flat().map((ref) => this.nameOf(ref));
  }

  private nameOf(ref: SystemRef): string {
    demand(typeof ref === 'string' || kindOf(ref) === 'system', 'find a system', ref, 'a system or its name');
    if (typeof ref === 'string') return ref;
    const longer = this.provided.get(ref.name) ?? ref.name;
    return longer !== ref.name && this.find(longer)?.system === ref ? longer : ref.name;
  }

  private sort(added: Entry[]): void {
    const old = this.sorted;
    this.sorted = order(added);
    this.added = added;
    this.onReorder(old);
  }

  private arrange(added: Entry[]): void {
    this.settle();
    this.sort(added);
    this.bearers.clear();
    for (const entry of added) this.index(entry);
  }

  private index(entry: Entry): void {
    listUnder(this.bearers, entry.names, entry);
    for (const name of entry.before.concat(entry.after)) this.awaited.add(name);
  }

  /** `added` is the new list, or null to append the entry. */
  private install(world: World, entry: Entry, added: Entry[] | null): void {
    const { added: known, current } = this;
    const { length } = known;
    if (added) {
      this.arrange(added);
    } else {
      if (length < this.sorted.length) this.settle();
      known.push(entry);
      this.index(entry);
    }
    this.current = entry;
    try {
      const step = entry.system.setup(world);
      demand(typeof step === 'function', 'use what it returned', step, 'back the step, a function of dt');
      entry.step = step;
      entry.started = true;
    } catch (cause) {
      const earlier = known.slice(0, length);
      for (const other of this.added) if (!earlier.includes(other)) other.release();
      this.arrange(earlier);
      throw failure(`The set-up of the system ${entry.name} failed`, cause);
    } finally {
      this.current = current;
    }
  }
}

export function failure(what: string, cause: unknown): AbleError {
  return new AbleError('SYSTEM_FAILED', `${what}: ${messageOf(cause)}`, { cause });
}
