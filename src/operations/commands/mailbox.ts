import { duplicateName } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { FieldValues, Layout } from '../../ecs/fields/layout.ts';
import { bool, entity, text } from '../../ecs/fields/others.ts';
import type { Parts } from '../../ecs/parts.ts';
import type { Loading } from '../../ecs/schedule/loading.ts';
import { defineTable, type TableRows } from '../../ecs/stores/table.ts';
import { type LateNames, lateNamesIn } from '../../state/saves/late-names.ts';

const MAX_QUEUED = 4096;

/** `target` is a handle, null once that entity is gone, or `all`. */
type Deliver = (target: unknown, values: FieldValues) => void;

/** A row of the queue, and the command's own. */
interface Letter {
  readonly address: FieldValues;
  readonly values?: FieldValues;
}

/** The commands of one world. Queued ones wait in tables, so they are hashed, rolled back and saved. */
export class Mailbox {
  /** Set once the world has an undo history. */
  record: ((label: string, change: () => void) => void) | null = null;
  private readonly parts: Parts;
  /** Every queued command in the order sent. Its fields are the next row of that command's own table. */
  private readonly queued: TableRows;
  private readonly commands = new Map<string, { readonly rows: TableRows; readonly deliver: Deliver }>();
  private readonly late: LateNames;

  constructor(parts: Parts) {
    const fields = { command: text(), target: entity(), all: bool() };
    this.parts = parts;
    this.late = lateNamesIn(parts, 'command', this.commands);
    this.queued = parts.tables.table(defineTable('queued commands', fields, { capacity: MAX_QUEUED }));
    parts.stepper.hooks.on('input', () => {
      if (this.queued.count > 0) this.deliverQueued();
    });
    parts.stepper.hooks.on('loaded', () => this.checkLoaded(parts.stepper.hooks.loading!));
  }

  perform(name: string, change: () => void): void {
    this.refuseWhileDrawing(name);
    if (this.record) this.record(name, change);
    else change();
  }

  /** Makes a command known, and returns how to queue it for an id or, with null, for all. */
  open(
    { name, fields, version, migrate }: Layout,
    deliver: Deliver,
  ): (id: number | null, values?: FieldValues) => void {
    if (this.commands.has(name)) throw duplicateName('command', name);
    const table = defineTable(`${name} commands`, fields, { capacity: MAX_QUEUED, version, migrate });
    const rows = this.parts.tables.table(table);
    // A save may have brought the values of commands that have been given up since.
    if (!Array.from({ length: this.queued.count }, (_, row) => this.queued.read(row).command).includes(name))
      rows.truncate(0);
    this.commands.set(name, { rows, deliver });
    return (id, values) => {
      this.refuseWhileDrawing(name);
      if (this.queued.count === MAX_QUEUED) {
        const message = `Cannot queue ${name}: ${MAX_QUEUED} commands, the limit, wait for the next step. Use queueAll, or send it at once.`;
        throw new AbleError('LIMIT_EXCEEDED', message);
      }
      rows.push(values);
      this.queued.push({ command: name, target: id, all: id === null });
    };
  }

  private refuseWhileDrawing(name: string): void {
    if (this.parts.stepper.activity !== 'draw') return;
    throw new AbleError('DRAW_CHANGED_STATE', `Cannot send ${name} while drawing. Send it from another phase.`);
  }

  /** Empties the tables, and gives what was queued. `values` is missing for a command that the world has not met. */
  private take(): Letter[] {
    const taken = new Map<TableRows, number>();
    const letters = Array.from({ length: this.queued.count }, (_, index) => {
      const address = this.queued.read(index);
      const rows = this.commands.get(String(address.command))?.rows;
      if (rows === undefined) return { address };
      const row = taken.get(rows) ?? 0;
      taken.set(rows, row + 1);
      return { address, values: row < rows.count ? rows.read(row) : undefined };
    });
    this.queued.truncate(0);
    for (const rows of taken.keys()) rows.truncate(0);
    return letters;
  }

  private checkLoaded(loading: Loading): void {
    for (const { address, values } of this.take()) {
      const name = String(address.command);
      if (values === undefined) {
        if (this.late.mayCome(name)) this.queued.push(address);
        else loading.lose(`${name} commands`, `${name} is queued, and this world has not met it. Bind it at set-up`);
        continue;
      }
      // Unchecked, as a load keeps a number that is outside its range.
      const { rows } = this.commands.get(name)!;
      rows.write(rows.push(), values);
      this.queued.push(address);
    }
  }

  /** What a command queues waits for the step after. */
  private deliverQueued(): void {
    const failures: unknown[] = [];
    for (const { address, values } of this.take()) {
      const { target, all } = address;
      const command = String(address.command);
      try {
        if (values === undefined && this.late.isAwaited(command)) {
          this.queued.push(address);
          continue;
        }
        if (values === undefined) {
          const message = `Cannot deliver the queued command ${command}: this world has not met it. Bind it before stepping.`;
          throw new AbleError('UNKNOWN_NAME', message);
        }
        this.commands.get(command)!.deliver(all ? 'all' : target, values);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}

export function mailboxOf(parts: Parts): Mailbox {
  return parts.extension(Mailbox, () => new Mailbox(parts));
}
