import { checkKind } from '../../checks/definitions.ts';
import type { Columns } from '../../ecs/fields/field.ts';
import type { Input, InputEvent, Pointer } from '../../ecs/input.ts';
import type { TableRows } from '../../ecs/stores/table.ts';
import type { World } from '../../ecs/world.ts';
import type { Rebound } from './bindings.ts';
import { checkedCopy } from './check-event.ts';
import { type Controls, HELD, pointerName, PRESSED, RELEASED } from './controls.ts';
import { PointerView } from './pointer-view.ts';

const NONE: readonly InputEvent[] = Object.freeze([]);

type Press = InputEvent & { type: 'button' | 'pointer' };

function nameOf(event: Press): string {
  return event.type === 'pointer' ? pointerName(event.index) : event.name;
}

const isSameButton = (a: Press, b: Press): boolean => (a.player ?? 0) === (b.player ?? 0) && nameOf(a) === nameOf(b);

/** The input as systems see it. What a system writes here is simulated state: it shows at once, and no replay records it. */
export interface LiveControls {
  /** The names whose browser defaults, such as scrolling, a page prevents. Asking about a name adds it. */
  readonly used: Set<string>;
  /** What `input.value` gives, by row. */
  readonly values: Float64Array;
  /** The row of a control, until the next step. */
  rowOf(name: string, player?: number): number;
  /** Holds a button, or lets it go. */
  switch(row: number, down: boolean): void;
}

export function queueOf(world: World): InputQueue {
  checkKind(world, 'world', 'use a world');
  return world.input as InputQueue;
}

/** For a system that works input out from other input, as an on-screen stick does from a finger. */
export const controlsOf: (world: World) => LiveControls = queueOf;

/** What a step sees is in the table, so snapshots cover it. The queue is not state. */
export class InputQueue implements Input, LiveControls {
  events = NONE;
  /** The names that systems have asked about. A page keeps their browser defaults, such as scrolling, from happening. */
  readonly used = new Set<string>();
  /** A column of one row, once a game lets its players choose their buttons. */
  rebound: readonly Rebound[] | undefined;
  #wheelX = 0;
  #wheelY = 0;
  #fed: readonly InputEvent[] | undefined;
  readonly #queue: InputEvent[] = [];
  readonly #presses: Press[] = [];
  readonly #pointers: PointerView[] = [];
  readonly #rows: TableRows<typeof Controls.fields>;
  readonly values: Float64Array;
  readonly columns: Columns<typeof Controls.fields>;

  constructor(rows: TableRows<typeof Controls.fields>) {
    this.#rows = rows;
    this.columns = rows.columns;
    this.values = rows.columns.value;
  }

  get wheelX(): number {
    this.used.add('Wheel');
    return this.#wheelX;
  }

  get wheelY(): number {
    this.used.add('Wheel');
    return this.#wheelY;
  }

  held(name: string, player?: number): boolean {
    return this.#is(HELD, name, player);
  }

  pressed(name: string, player?: number): boolean {
    return this.#is(PRESSED, name, player);
  }

  released(name: string, player?: number): boolean {
    return this.#is(RELEASED, name, player);
  }

  cancelled(name: string, player = 0): boolean {
    if (!this.released(name, player)) return false;
    let isCancelled = false;
    for (let i = 0; i < this.events.length; i++) {
      const event = this.events[i];
      if (!('down' in event) || event.down || (event.player ?? 0) !== player) continue;
      if (nameOf(event) === name) isCancelled = event.cancelled === true;
    }
    return isCancelled || this.blurred(player);
  }

  blurred(player = 0): boolean {
    const { events } = this;
    for (let i = 0; i < events.length; i++) {
      if (events[i].type === 'blur' && (events[i].player ?? 0) === player) return true;
    }
    return false;
  }

  value(name: string, player?: number): number {
    this.used.add(name);
    const row = this.find(name, player);
    return row < 0 ? 0 : this.columns.value[row];
  }

  pointer(index = 0, player = 0): Pointer {
    const pointers = this.#pointers;
    let i = 0;
    while (i < pointers.length && (pointers[i].index !== index || pointers[i].player !== player)) i++;
    return this.#refresh((pointers[i] ??= new PointerView(index, player)));
  }

  push(event: InputEvent): void {
    this.#queue.push(checkedCopy(event));
  }

  press(name: string, player?: number): void {
    this.push({ type: 'button', name, down: true, player });
  }

  release(name: string, player?: number): void {
    this.push({ type: 'button', name, down: false, player });
  }

  tap(name: string, player?: number): void {
    this.press(name, player);
    this.release(name, player);
  }

  set(name: string, value: number, player?: number): void {
    this.push({ type: 'value', name, value, player });
  }

  send(name: string, data?: unknown, player?: number): void {
    this.push({ type: 'command', name, data, player });
  }

  point(x: number, y: number, down?: boolean): void {
    this.push({ type: 'pointer', x, y, down });
  }

  take(): readonly InputEvent[] {
    const queue = this.#queue;
    if (queue.length === 0) return NONE;
    // A second press of one button waits for the next step.
    const presses = this.#presses;
    let pressCount = 0;
    let count = 0;
    for (; count < queue.length; count++) {
      const event = queue[count];
      if (!('down' in event && event.down)) continue;
      let i = 0;
      while (i < pressCount && !isSameButton(presses[i], event)) i++;
      if (i < pressCount) break;
      presses[pressCount++] = event;
    }
    return queue.splice(0, count);
  }

  feed(events: readonly InputEvent[]): void {
    this.#fed = events.length === 0 ? NONE : events.map(checkedCopy);
  }

  /** Starts a step. */
  consume(): void {
    const rows = this.#rows;
    const { name, state, value } = this.columns;
    for (let row = rows.count - 1; row >= 0; row--) {
      state[row] &= HELD;
      if (state[row] !== 0 || value[row] !== 0 || name[row].startsWith('Pointer')) continue;
      rows.count--;
      for (let i = 0; i < rows.arrays.length; i++) rows.arrays[i].copyWithin(row, rows.count, rows.count + 1);
    }
    const events = (this.events = this.#fed ?? this.take());
    this.#fed = undefined;
    this.#wheelX = this.#wheelY = 0;
    for (let i = 0; i < events.length; i++) this.#apply(events[i]);
    for (let i = 0; i < this.#pointers.length; i++) this.#refresh(this.#pointers[i]);
  }

  #apply(event: InputEvent): void {
    const columns = this.columns;
    const { player = 0 } = event;
    if (event.type === 'button') {
      this.switch(this.rowOf(event.name, player), event.down);
    } else if (event.type === 'value') {
      const row = this.rowOf(event.name, player);
      columns.value[row] = event.value;
    } else if (event.type === 'pointer') {
      const { x, y, screenX = x, screenY = y, down } = event;
      const row = this.rowOf(pointerName(event.index), player);
      columns.x[row] = x;
      columns.y[row] = y;
      columns.screenX[row] = screenX;
      columns.screenY[row] = screenY;
      if (down) columns.startX[row] = x;
      if (down) columns.startY[row] = y;
      if (down !== undefined) this.switch(row, down);
    } else if (event.type === 'wheel') {
      this.#wheelX += event.x;
      this.#wheelY += event.y;
    } else if (event.type === 'blur') {
      for (let row = 0; row < this.#rows.count; row++) if (columns.player[row] === player) this.switch(row, false);
    }
  }

  switch(row: number, down: boolean): void {
    const { state, value } = this.columns;
    if ((state[row] & HELD) === Number(down)) return;
    state[row] = (state[row] ^ HELD) | (down ? PRESSED : RELEASED);
    value[row] = Number(down);
  }

  #refresh(pointer: PointerView): Pointer {
    const { name, player } = pointer;
    const columns = this.columns;
    const row = this.find(name, player);
    pointer.x = row < 0 ? 0 : columns.x[row];
    pointer.y = row < 0 ? 0 : columns.y[row];
    pointer.screenX = row < 0 ? 0 : columns.screenX[row];
    pointer.screenY = row < 0 ? 0 : columns.screenY[row];
    pointer.startX = row < 0 ? 0 : columns.startX[row];
    pointer.startY = row < 0 ? 0 : columns.startY[row];
    pointer.held = this.held(name, player);
    pointer.pressed = this.pressed(name, player);
    pointer.released = this.released(name, player);
    return pointer;
  }

  #is(bit: number, name: string, player?: number): boolean {
    this.used.add(name);
    const row = this.find(name, player);
    return row >= 0 && (this.columns.state[row] & bit) !== 0;
  }

  rowOf(name: string, player = 0): number {
    const row = this.find(name, player);
    if (row >= 0) return row;
    const added = this.#rows.push();
    this.columns.name[added] = name;
    this.columns.player[added] = player;
    return added;
  }

  /** The row of a control, or -1. */
  find(name: string, player = 0): number {
    const columns = this.columns;
    let row = this.#rows.count - 1;
    while (row >= 0 && (columns.name[row] !== name || columns.player[row] !== player)) row--;
    return row;
  }
}
