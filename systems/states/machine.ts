import type { StateFields, StatesType } from '../../components/states.ts';
import { demand, onDispose, onStep, type Loading, show, stepState, type StepState } from '../../src/extend.ts';
import type { EntityRef, Resource, Table, World } from '../../src/index.ts';
import { AbleError, bool, choice, defineTable, text } from '../../src/index.ts';
import { Owners } from './owners.ts';
import type { States } from './states.ts';

const MAX_OVERLAYS = 16;

/** The open states under the current one, lowest first. */
const Covered = defineTable('CoveredStates', { state: text(), paused: bool() }, { capacity: MAX_OVERLAYS });

const Changes = defineTable(
  'StateChanges',
  { kind: choice(['go', 'overlay', 'pause', 'resume']), state: text() },
  { capacity: 64 },
);

type Kind = (typeof Changes.fields.kind)['default'];

interface Hook {
  readonly moment: 'enter' | 'exit';
  readonly state: string;
  readonly call: (world: World) => void;
}

export class StateMachine implements States {
  private readonly type: StatesType;
  private readonly world: World;
  private readonly step: StepState;
  private readonly top: Resource<StateFields<string>>;
  private readonly covered: Table<typeof Covered.fields>;
  private readonly changes: Table<typeof Changes.fields>;
  private readonly owners: Owners;
  private hooks: readonly Hook[] = [];
  /** The first thing that a hook or handler threw. The change is completed first, so that no state is left half open. */
  private failure: AbleError | null = null;

  constructor(world: World, type: StatesType) {
    this.world = world;
    this.step = stepState(world);
    this.type = type;
    this.top = world.resource(type);
    this.covered = world.table(Covered);
    this.changes = world.table(Changes);
    this.owners = new Owners(world);
    onStep(world, 'prepare', () => {
      if (this.changes.count > 0 || !this.top.started) this.applyChanges();
      this.step.paused = this.top.paused;
    });
    onStep(world, 'loaded', (load) => this.checkLoaded(load));
  }

  get current(): string {
    return this.top.current;
  }

  get paused(): boolean {
    return this.top.paused;
  }

  get changing(): boolean {
    return this.changes.count > 0;
  }

  go(state: string): void {
    this.ask('go', this.check(state));
  }

  overlay(state: string): void {
    this.ask('overlay', this.check(state));
  }

  pause(state: string): void {
    this.ask('pause', this.check(state));
  }

  resume(): void {
    this.ask('resume', '');
  }

  during(...states: string[]): () => boolean {
    for (const state of states) this.check(state);
    return () => states.includes(this.top.current);
  }

  onEnter(state: string, call: Hook['call']): () => void {
    return this.connect({ moment: 'enter', state, call });
  }

  onExit(state: string, call: Hook['call']): () => void {
    return this.connect({ moment: 'exit', state, call });
  }

  keep(entity: EntityRef, state?: string): void {
    const depth = state === undefined ? 0 : this.depthOf(state, 'keep an entity for a state');
    this.owners.give(this.world.id(entity), depth);
  }

  within<T>(state: string, spawn: () => T): T {
    const depth = this.depthOf(state, 'spawn within a state');
    demand(typeof spawn === 'function', 'spawn within a state', spawn, 'a function that spawns');
    return this.owners.within(depth, spawn);
  }

  private depthOf(state: string, operation: string): number {
    const { covered, top } = this;
    if (top.started && state === top.current) return covered.count + 1;
    const row = covered.columns.state.indexOf(state);
    demand(row >= 0 && row < covered.count, operation, state, 'a state that is open');
    return row + 1;
  }

  /** A state that has gone becomes the first, as `current` does, and a change to it is forgotten. */
  private checkLoaded(load: Loading): void {
    const { covered, changes, type } = this;
    const isKnown = (state: string): boolean => {
      if (!type.states.includes(state)) load.lose(`${type.name}.current`, `there is no state ${show(state)} any more`);
      return type.states.includes(state);
    };
    const names = covered.columns.state;
    for (let row = 0; row < covered.count; row++) if (!isKnown(names[row])) names[row] = type.states[0];
    for (const change of this.takeChanges())
      if (change.kind === 'resume' || isKnown(change.state)) changes.push(change);
  }

  private takeChanges(): { kind: Kind; state: string }[] {
    const changes = Array.from({ length: this.changes.count }, (_, row) => this.changes.get(row));
    this.changes.truncate(0);
    return changes;
  }

  private check(state: string): string {
    if (!this.type.states.includes(state))
      demand(false, 'find a game state', state, `one of ${this.type.states.join(', ')}`);
    return state;
  }

  private connect(hook: Hook): () => void {
    demand(typeof hook.call === 'function', `add a hook to ${this.check(hook.state)}`, hook.call, 'a function');
    this.hooks = [...this.hooks, hook];
    return onDispose(this.world, () => (this.hooks = this.hooks.filter((other) => other !== hook)));
  }

  private ask(kind: Kind, state: string): void {
    if (this.step.activity === 'draw') {
      throw new AbleError('DRAW_CHANGED_STATE', 'Cannot change the game state while drawing. Use another phase.');
    }
    // Two enemies that both end the game in one step end it once.
    const last = this.changes.count > 0 ? this.changes.get(this.changes.count - 1) : undefined;
    if (last?.kind !== kind || last.state !== state) this.changes.push({ kind, state });
  }

  private open(): string[] {
    return this.top.started ? [...this.covered.columns.state.slice(0, this.covered.count), this.current] : [];
  }

  private applyChanges(): void {
    const changes = this.takeChanges();
    if (!this.top.started && changes[0]?.kind !== 'go') changes.unshift({ kind: 'go', state: this.current });
    for (const { kind, state } of changes) {
      if (kind === 'go') this.replaceAll(state);
      else if (kind !== 'resume') this.cover(state, kind === 'pause');
      else if (this.covered.count > 0) this.leave();
    }
    const { failure } = this;
    this.failure = null;
    if (failure) throw failure;
  }

  private replaceAll(state: string): void {
    if (!this.top.started) this.owners.cover(0);
    for (let count = this.open().length; count > 0; count--) this.leave();
    this.enter(state, false);
  }

  private cover(state: string, pauses: boolean): void {
    if (this.open().includes(state)) return;
    if (this.covered.count === MAX_OVERLAYS) {
      const message = `Cannot open the state ${state}: ${MAX_OVERLAYS} lie over one another, the limit. Resume first.`;
      this.failure ??= new AbleError('CAPACITY_FULL', message);
      return;
    }
    this.covered.push({ state: this.current, paused: this.paused });
    this.owners.cover(this.covered.count);
    this.enter(state, pauses || this.paused);
  }

  private enter(current: string, paused: boolean): void {
    Object.assign(this.top, { current, paused, started: true });
    this.tell('enter');
  }

  private leave(): void {
    const { covered } = this;
    this.tell('exit');
    this.owners.clear(covered.count + 1, (cause) =>
      this.fail(`A removal handler at the end of the state ${this.current}`, cause),
    );
    // No system has run yet, so the next state may have these ids: a restart needs no room for two games.
    this.step.reuseIds();
    if (covered.count === 0) return;
    const { state, paused } = covered.get(covered.count - 1);
    covered.truncate(covered.count - 1);
    Object.assign(this.top, { current: state, paused });
  }

  private tell(now: Hook['moment']): void {
    for (const { moment, state, call } of this.hooks) {
      try {
        if (moment === now && state === this.current) call(this.world);
      } catch (cause) {
        this.fail(`The ${moment} hook of the state ${state}`, cause);
      }
    }
  }

  private fail(culprit: string, cause: unknown): void {
    const message = `${culprit} failed: ${cause instanceof Error ? cause.message : String(cause)}`;
    this.failure ??= new AbleError('SYSTEM_FAILED', message, { cause });
  }
}
