import { checkWhole, demand } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { asEntity, type Entity } from '../../ecs/entities/proof.ts';
import { type Parts, partsOf, type Recollection } from '../../ecs/parts.ts';
import type { World } from '../../ecs/world.ts';
import { type Changes, merge } from './changes.ts';
import { changesSince, remember } from './compare.ts';
import { FactWriter, type Side } from './fact-writer.ts';
import { mailboxOf } from './mailbox.ts';

/**
 * What commands did to the entities, components and resources of one world. A restore takes it back with the world,
 * and a load clears it. Undo and redo call no observer, since they also replay what observers did.
 */
export interface UndoHistory {
  /** The label of what `undo` would take back, or null. A command's label is its name. */
  readonly undoLabel: string | null;
  /** The label of what `redo` would do again, or null. */
  readonly redoLabel: string | null;
  /** The most entries that it keeps: 200 at first. The oldest go first. */
  limit: number;
  /** Takes back the last entry. Returns the live entities that changed, or null if there was nothing to undo. */
  undo(): Entity[] | null;
  /** Does again what was last undone, and returns the like. Any new change forgets what could be redone. */
  redo(): Entity[] | null;
  /** Makes one entry of all that `change` does, by commands or not. If it throws, that is all taken back. */
  record<T>(label: string, change: () => T): T;
  /** Gathers what is recorded from now on into one entry, such as a drag over many steps. Ends an open group first. */
  beginGroup(label: string): void;
  /** Ends the group, if one is open. So do `undo` and `redo`. */
  endGroup(): void;
  /** The handle that an entity has now, or null. One that came back has a new handle if its id was used meanwhile. */
  current(entity: Entity): Entity | null;
  /** Forgets every entry. */
  clear(): void;
}

interface Entry {
  readonly label: string;
  readonly changes: Changes;
  /** How often it was undone or redone. */
  moves: number;
}

/** The history at one moment. */
interface Kept {
  readonly done: readonly Entry[];
  readonly undone: readonly Entry[];
  readonly group: Entry | null;
  readonly successors: ReadonlyMap<number, number>;
}

/** An open group is the only entry that still changes. */
function copyOf(group: Entry | null): Entry | null {
  if (group === null) return null;
  const changes: Changes = new Map();
  merge(changes, group.changes);
  return { ...group, changes };
}

class History implements UndoHistory, Recollection {
  private done: Entry[] = [];
  private undone: Entry[] = [];
  /** Null once anything has changed. */
  private kept: Kept | null = null;
  private group: Entry | null = null;
  private recording = false;
  private most = 200;
  private readonly parts: Parts;
  private readonly writer: FactWriter;

  constructor(parts: Parts) {
    this.parts = parts;
    this.writer = new FactWriter(parts);
    parts.recollections.push(this);
    mailboxOf(parts).record = (label, change) => this.record(label, change);
  }

  get undoLabel(): string | null {
    return (this.group?.changes.size ? this.group : this.done.at(-1))?.label ?? null;
  }

  get redoLabel(): string | null {
    return this.undone.at(-1)?.label ?? null;
  }

  get limit(): number {
    return this.most;
  }

  set limit(limit: number) {
    checkWhole(limit, 0, 1_000_000, 'set the limit of the undo history');
    this.most = limit;
    this.kept = null;
    this.done.splice(0, this.done.length - limit);
  }

  undo(): Entity[] | null {
    return this.move('undo', this.done, this.undone, 0);
  }

  redo(): Entity[] | null {
    return this.move('redo', this.undone, this.done, 1);
  }

  record<T>(label: string, change: () => T): T {
    demand(typeof label === 'string', 'label a change', label, 'a string');
    demand(typeof change === 'function', `record ${label}`, change, 'a function');
    if (this.recording) return change();
    const { parts } = this;
    parts.settle();
    const before = remember(parts);
    let result: T;
    this.recording = true;
    try {
      result = change();
      parts.settle();
    } catch (error) {
      this.writer.apply(changesSince(parts, before), 0);
      throw error;
    } finally {
      this.recording = false;
      this.kept = null;
    }
    const changes = changesSince(parts, before);
    if (changes.size > 0) this.undone.length = 0;
    if (this.group) merge(this.group.changes, changes);
    else this.push({ label, changes, moves: 0 });
    return result;
  }

  beginGroup(label: string): void {
    demand(typeof label === 'string', 'label a group', label, 'a string');
    this.endGroup();
    this.group = { label, changes: new Map(), moves: 0 };
  }

  endGroup(): void {
    if (this.group) this.push(this.group);
    this.group = this.kept = null;
  }

  current(entity: Entity): Entity | null {
    const id = this.writer.find(entity);
    return id === 0 ? null : asEntity(this.parts.entities.handle(id));
  }

  clear(): void {
    this.done.length = this.undone.length = 0;
    this.group = this.kept = null;
    this.writer.successors.clear();
  }

  keep(): Kept {
    const { done, undone, group, writer } = this;
    this.kept ??= {
      done: [...done],
      undone: [...undone],
      group: copyOf(group),
      successors: new Map(writer.successors),
    };
    return this.kept;
  }

  put(kept: Kept | undefined): void {
    // A restore within `record` is a change like any other.
    if (this.recording || kept === this.kept) return;
    this.clear();
    if (kept === undefined) return;
    this.done = kept.done.slice(Math.max(0, kept.done.length - this.most));
    this.undone = [...kept.undone];
    this.group = copyOf(kept.group);
    for (const [handle, successor] of kept.successors) this.writer.successors.set(handle, successor);
    this.kept = kept;
  }

  watch(): () => boolean {
    const nearest = [this.group, this.done.at(-1), this.undone.at(-1)].flatMap((entry) => entry ?? []);
    const moves = nearest.map((entry) => entry.moves);
    const hasMoved = (entry: Entry, index: number): boolean => entry.moves !== moves[index];
    return () => nearest.some(hasMoved);
  }

  private push(entry: Entry): void {
    if (entry.changes.size > 0 && this.done.push(entry) > this.most) this.done.shift();
  }

  private move(operation: string, from: Entry[], to: Entry[], side: Side): Entity[] | null {
    const { parts } = this;
    if (this.recording || parts.observers.depth > 0 || parts.stepper.activity === 'draw') {
      const message = `Cannot ${operation} inside a command, a handler or the draw phase. Call it from a system, or between steps.`;
      throw new AbleError('WORLD_BUSY', message);
    }
    this.endGroup();
    const entry = from.at(-1);
    if (entry === undefined) return null;
    parts.settle();
    this.writer.apply(entry.changes, side);
    entry.moves++;
    from.pop();
    to.push(entry);
    return [...entry.changes.keys()].flatMap((owner) => this.current(asEntity(owner)) ?? []);
  }
}

/**
 * The undo history of a world. From the first call on, every command is recorded in it, by comparing the world before
 * and after: so a command then takes time in proportion to the number of entities.
 */
export function undoHistory(world: World): UndoHistory {
  return partsOf(world).extension(History, (parts) => new History(parts));
}
