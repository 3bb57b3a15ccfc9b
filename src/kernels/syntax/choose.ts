import { Value } from '../graph/value.ts';
import {
  asInteger,
  describe,
  indexIn,
  inherit,
  isCondition,
  isWhole,
  Name,
  namesOf,
  numbers,
  refuse,
  varies,
  Whole,
} from './values.ts';

/** `test ? yes : no`. Undefined gives way to the other: it stands for a variable that is not yet assigned. */
export function choose(test: Value, yes: unknown, no: unknown): unknown {
  if (Object.is(yes, no) || no === undefined) return yes;
  if (yes === undefined) return no;
  if (isCondition(yes) && isCondition(no)) {
    const [a, b] = [yes === test || yes, no !== test && no];
    if (a === true) return b === true || (b === false ? test : test.or(b));
    return b === false ? a !== false && test.and(a) : test.select(a, b);
  }
  const names = namesOf(yes, no);
  if (names.length > 0) return new Name(test.select(test.lift(indexIn(names, yes)), indexIn(names, no)), names);
  if (typeof yes === 'object' && !varies(yes)) refuse('a condition picks between objects. Pick between their fields.');
  const [a, b] = numbers(yes, no);
  const chosen = test.select(a, b);
  return isWhole(a) && isWhole(b)
    ? new Whole(chosen, test.select(test.lift(asInteger(a)), asInteger(b)))
    : inherit(chosen, a, b);
}

/** `table[key]`, where the key may be a field. Past the ends of an array it gives NaN. */
export function member(table: Record<string, unknown>, key: unknown): unknown {
  if (key instanceof Name) {
    const items: unknown[] = key.names.map(
      (name) => table[name] ?? refuse(`the table has nothing for ${describe(name)}. Add it.`),
    );
    return items.reduce((others, item, at) => choose(key.index.eq(at), item, others));
  }
  if (!(key instanceof Value)) return table[key as string];
  if (!Array.isArray(table) && !ArrayBuffer.isView(table))
    refuse(`a field is an index of ${describe(table)}. Use an array.`);
  const items = Array.from(table as unknown as unknown[]);
  const outside = typeof items[0] === 'number' ? NaN : undefined;
  return items.reduce((others, item, at) => choose(key.eq(at), item, others), outside);
}
