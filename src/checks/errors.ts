const MARK = Symbol.for('able-ecs.error');

/** Every error that the engine throws on purpose. Its message gives the operation, the value and the remedy. */
export class AbleError extends Error {
  /** The same for every code. */
  override readonly name = 'AbleError';
  /** Stable across releases, unlike the message. The manual lists them all. */
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, MARK, { value: true });
  }
}

/** Tells the engine's errors from others, also those of a second copy of the package. */
export function isAbleError(error: unknown): error is AbleError {
  return typeof error === 'object' && error !== null && MARK in error;
}

/** What the engine's definitions can tell about themselves. */
interface Marked {
  readonly [kind: symbol]: string | undefined;
  readonly name?: string;
  readonly component?: Marked;
  readonly operator?: string;
}

/** A value as an error message shows it: short, and never mistaken for the words around it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  const marked = Object(value) as Marked;
  const kind = marked[Symbol.for('able-ecs.kind')];
  if (kind === 'initializer') return `${marked.component?.name}({ … }), a component with values`;
  if (kind === 'filter') return `the query term ${marked.operator}(…)`;
  if (kind && marked.name) return `the ${kind} ${marked.name}`;
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
