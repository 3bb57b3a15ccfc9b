import { LANES } from '../../components/tasks.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Instruction, Program } from './compile.ts';

/** In seconds. Sixty steps of 1/60 add up to a second only within rounding. */
const SLACK = 1e-9;
/** Instructions for one entity in one step. What is left then waits for the next, so no task can hang a step. */
const BUDGET = 100_000;

/** Where entities keep their progress. Each column is indexed by id. */
export interface ProgressColumns {
  /** One bit for each entity whose tasks may run. */
  readonly active: Int32Array;
  /** The digest of the program that the rest belongs to, or 0 before it starts. */
  readonly started: Int32Array;
  /** For each lane, its instruction, and the seconds that it has spent there. */
  readonly places: readonly Int32Array[];
  readonly clocks: readonly Float64Array[];
  /** The rounds that are left of each counted repeat. */
  readonly counters: readonly Int32Array[];
}

/** Runs programs. Lanes move from one due moment to the next, so the order of commands does not depend on the step. */
export class Runner {
  /** What is left of the step, in seconds. A cell, as a fraction that crosses a call would be boxed. */
  readonly left = new Float64Array(1);
  private budget = 0;
  /** Grows whenever time passes, or the entity changes. */
  private moment = 0;
  /** One bit for each lane that must wait for the next step. */
  private parked = 0;
  private readonly columns: ProgressColumns;
  private readonly world: World;
  /** Who has each component that a task has waited on. */
  private readonly holders = new Map<string, Int32Array>();

  constructor(columns: ProgressColumns, world: World) {
    this.columns = columns;
    this.world = world;
  }

  /** Call before an entity's turn. */
  refill(): void {
    this.budget = BUDGET;
  }

  /** Spends `left` on the program. True if it ended, with the time that it did not need still in `left`. */
  advance(id: number, program: Program): boolean {
    const { places, started } = this.columns;
    if (started[id] !== program.digest) this.start(id, program);
    this.parked = 0;
    this.moment++;
    while (this.budget > 0) {
      const lane = this.firstReady(id, program);
      if (lane >= 0) this.execute(id, lane, program.code[places[lane][id]]);
      else if (!this.passTime(id, program)) break;
      if (this.interrupted(id, program)) return false;
      if (places[0][id] === 0) return true;
    }
    this.reportProgress(id, program);
    return false;
  }

  private start(id: number, { digest }: Program): void {
    const { places, clocks, counters, started } = this.columns;
    for (let lane = 0; lane < LANES; lane++) places[lane][id] = clocks[lane][id] = counters[lane][id] = 0;
    places[0][id] = 1;
    started[id] = digest;
  }

  /** A command may despawn or disable its entity, or replace its tasks. */
  private interrupted(id: number, { digest }: Program): boolean {
    return this.columns.started[id] !== digest || !hasBit(this.columns.active, id);
  }

  /** The first lane that can go on without time passing, or -1. */
  private firstReady(id: number, { code, lanes }: Program): number {
    const { places, clocks } = this.columns;
    for (let lane = 0; lane < lanes; lane++) {
      const instruction = code[places[lane][id]];
      const { operation } = instruction;
      if (operation === 'idle' || (this.parked & (1 << lane)) !== 0) continue;
      if (operation === 'wait' && clocks[lane][id] + SLACK < instruction.seconds) continue;
      if (operation === 'waitWhile' && this.holds(id, instruction.component)) continue;
      if (operation === 'join' && this.anyBusy(id, instruction.slot, instruction.amount)) continue;
      return lane;
    }
    return -1;
  }

  private holds(id: number, component: string): boolean {
    const holders = this.holders.get(component) ?? this.findHolders(component);
    return holders !== undefined && hasBit(holders, id);
  }

  private findHolders(name: string): Int32Array | undefined {
    const component = this.world.components().find((one) => one.name === name);
    return component && this.holders.set(name, membersOf(this.world, component).active).get(name);
  }

  private anyBusy(id: number, from: number, to: number): boolean {
    for (let lane = from; lane < to; lane++) if (this.columns.places[lane][id] !== 0) return true;
    return false;
  }

  /** Moves on to the end of the nearest wait, or of the step. False if no time was left. */
  private passTime(id: number, { code, lanes }: Program): boolean {
    const { places, clocks } = this.columns;
    let span = this.left[0];
    if (!(span > 0)) return false;
    for (let lane = 0; lane < lanes; lane++) {
      const instruction = code[places[lane][id]];
      if (instruction.operation === 'wait') span = Math.min(span, instruction.seconds - clocks[lane][id]);
    }
    for (let lane = 0; lane < lanes; lane++) if (code[places[lane][id]].operation === 'wait') clocks[lane][id] += span;
    this.left[0] -= span;
    this.moment++;
    this.budget--;
    return true;
  }

  /** The lane moves on before a command is sent, so one that throws is not sent again. */
  private execute(id: number, lane: number, instruction: Instruction): void {
    const { places, clocks, counters } = this.columns;
    const { operation, slot, jump, leaf } = instruction;
    const place = places[lane];
    this.budget--;
    if (operation === 'round' && instruction.passed === this.moment) {
      this.parked |= 1 << lane;
      return;
    }
    place[id]++;
    clocks[lane][id] = 0;
    if (operation === 'round') instruction.passed = this.moment;
    else if (operation === 'stop') place[id] = 0;
    else if (operation === 'fork') places[slot][id] = jump;
    else if (operation === 'join') place[id] = jump;
    else if (operation === 'count' && (counters[slot][id] = instruction.amount) === 0) place[id] = jump;
    else if (operation === 'loop' && (slot < 0 || --counters[slot][id] > 0)) place[id] = jump;
    if (leaf === null) return;
    if (operation === 'wait') leaf.values.progress = 1;
    leaf.send(id);
  }

  private reportProgress(id: number, program: Program): void {
    const { places, clocks } = this.columns;
    for (let lane = 0; lane < program.lanes && !this.interrupted(id, program); lane++) {
      const instruction = program.code[places[lane][id]];
      const { leaf } = instruction;
      if (leaf === null || instruction.operation !== 'wait' || !(clocks[lane][id] < instruction.seconds)) continue;
      leaf.values.progress = clocks[lane][id] / instruction.seconds;
      leaf.send(id);
    }
  }
}
