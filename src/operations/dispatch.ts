import { AbleError } from '../checks/errors.ts';
import { describeEntity } from '../ecs/lookup.ts';
import { hasBit } from '../ecs/memory/bits.ts';
import type { Parts } from '../ecs/parts.ts';
import type { Store } from '../ecs/stores/store.ts';
import { covers, describeCase, type Patterned, tieBreaker } from './cases.ts';

/** Whether the entity has all of these, and has disabled none of them. */
export function holdsAll(stores: readonly Store[], id: number): boolean {
  for (let i = 0; i < stores.length; i++) {
    if ((stores[i].members[id >> 5] & ~stores[i].disabled[id >> 5] & (1 << id)) === 0) return false;
  }
  return true;
}

/** Such as `Position, Square (disabled)`. */
export function describeCapabilities({ stores }: Parts, id: number): string {
  const names = stores
    .componentsOf(id)
    .map((component) => component.name + (hasBit(stores.of(component).disabled, id) ? ' (disabled)' : ''));
  return names.join(', ') || 'no components';
}

/** Finds the case that wins for an entity, or a pair, in one world. For a single entity `second` is 0. */
export class Dispatch {
  /** For each case, what it asks of the first entity and of the second. */
  readonly firsts: readonly Store[][];
  private readonly seconds: readonly Store[][];
  /** For each case, the others that it does not beat. */
  readonly rivals: readonly number[][];
  private readonly parts: Parts;
  private readonly name: string;
  private readonly cases: readonly Patterned[];

  constructor(parts: Parts, name: string, ranked: readonly Patterned[]) {
    const storesOf = (side: number): Store[][] =>
      ranked.map(({ patterns }) => patterns[side]?.listed.map((selector) => parts.queries.storeOf(selector)) ?? []);
    this.parts = parts;
    this.name = name;
    this.cases = ranked;
    this.firsts = storesOf(0);
    this.seconds = storesOf(1);
    this.rivals = ranked.map((one) => ranked.flatMap((other, index) => (covers(one, other) ? [] : [index])));
  }

  /** The index of the first case that applies, or -1. */
  find(first: number, second: number): number {
    for (let index = 0; index < this.firsts.length; index++) if (this.applies(index, first, second)) return index;
    return -1;
  }

  /** The index of the winning case. Throws if none applies, or if two tie. */
  choose(first: number, second: number): number {
    const index = this.find(first, second);
    if (index < 0) throw this.unsupported(first, second);
    const rivals = this.rivals[index];
    for (let i = rivals.length - 1; i >= 0 && rivals[i] > index; i--) {
      if (this.applies(rivals[i], first, second)) throw this.tie(index, rivals[i], first, second);
    }
    return index;
  }

  private applies(index: number, first: number, second: number): boolean {
    return holdsAll(this.firsts[index], first) && holdsAll(this.seconds[index], second);
  }

  private attempt(first: number, second: number): string {
    const describe = (id: number): string =>
      `${describeEntity(this.parts, id)}, which has ${describeCapabilities(this.parts, id)}`;
    return `Cannot apply ${this.name} to ${describe(first)}${second === 0 ? '' : `, and ${describe(second)}`}`;
  }

  private unsupported(first: number, second: number): AbleError {
    const known = this.cases.slice(0, 12).map(describeCase).join(', ') + (this.cases.length > 12 ? ', …' : '');
    const message = `${this.attempt(first, second)}: no case applies among ${known || 'none'}. Check supports first, or extend it.`;
    return new AbleError('UNSUPPORTED_OPERATION', message);
  }

  private tie(index: number, rival: number, first: number, second: number): AbleError {
    const [one, other] = [this.cases[index], this.cases[rival]];
    const message = `${this.attempt(first, second)}: the cases ${describeCase(one)} and ${describeCase(other)} both apply. Add a case for ${describeCase(tieBreaker(one, other))}.`;
    return new AbleError('AMBIGUOUS_OPERATION', message);
  }
}
