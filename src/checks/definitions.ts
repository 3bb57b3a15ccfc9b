import { AbleError, show } from './errors.ts';

/** Marks what a `define…` function made. A registered symbol, so that a second copy of the package recognises it. */
export const KIND: unique symbol = Symbol.for('able-ecs.kind');

export function kindOf(value: unknown): string | undefined {
  return (value as { [KIND]?: string } | null | undefined)?.[KIND];
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Refuses `value` unless `ok`. `expected` finishes the sentence "Pass …". */
export function demand(ok: boolean, operation: string, value: unknown, expected: string): asserts ok {
  if (!ok) throw new AbleError('BAD_ARGUMENT', `Cannot ${operation}: got ${show(value)}. Pass ${expected}.`);
}

/** Refuses what the `define…` function of that kind, such as `component` or `prefab`, did not make. */
export function checkKind(value: unknown, kind: string, operation: string): void {
  if (kindOf(value) !== kind) demand(false, operation, value, expectedKind(kind, value));
}

/** What to pass instead, with a word on the likely slip. */
function expectedKind(kind: string, value: unknown): string {
  if (kind === 'world') return 'the world as the first argument';
  if (kind === 'system') return 'what defineSystem or defineKernel returned. A plugin is called with the world instead';
  if (kind === 'component' && typeof value === 'number') return 'the entity first, and then the component';
  if (kind === 'component' && kindOf(value) === 'initializer') return 'the bare component, and any values after it';
  if (kind === 'component' && kindOf(value) === 'pair') return 'a component, and test for the pair with world.has';
  return withArticle(kind);
}

function withArticle(kind: string): string {
  return `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

export function checkName(kind: string, name: unknown): void {
  demand(typeof name === 'string' && name !== '', `name ${withArticle(kind)}`, name, 'a string that is not empty');
}

/** Refuses all but a whole number in the range. */
export function checkWhole(value: unknown, min: number, max: number, operation: string): void {
  const ok = typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
  if (!ok) demand(false, operation, value, `a whole number from ${min} to ${max}`);
}

/** Refuses a misspelt option, which would otherwise be ignored. */
export function checkOptions(options: unknown, known: readonly string[], operation: string): void {
  demand(isRecord(options), operation, options, 'an object of options');
  for (const key in options) {
    if (known.includes(key) || !Object.hasOwn(options, key)) continue;
    demand(false, operation, key, `only the options ${known.join(', ')}`);
  }
}

export function duplicateName(kind: string, name: string): AbleError {
  return new AbleError(
    'DUPLICATE_NAME',
    `Cannot add the ${kind} ${name}: this world already has a ${kind} of that name. Define it once, or rename one.`,
  );
}

/** Marks and freezes what a `define…` function returns. Its public type also has members that only the compiler sees. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters
export function definition<T>(kind: string, members: object): T {
  return Object.freeze(Object.assign(members, { [KIND]: kind })) as T;
}
