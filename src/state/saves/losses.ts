import { demand } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { ENGINE_VERSION, isOlder } from '../../checks/version.ts';

/** What a load may lose, and what it has lost. A name is that of a definition, or of a field: `Body`, `Body.length`. */
export class Losses {
  readonly dropped = new Set<string>();
  readonly #allowed: boolean | readonly string[];

  readonly #engine: string;

  constructor(allowed: boolean | readonly string[], engine = ENGINE_VERSION) {
    this.#engine = engine;
    const ok = Array.isArray(allowed)
      ? allowed.every((name) => typeof name === 'string')
      : typeof allowed === 'boolean';
    demand(ok, 'set what a load may drop', allowed, "true, or names such as ['Wings', 'Body.length']");
    this.#allowed = typeof allowed === 'boolean' ? allowed : [...allowed];
  }

  /** Whether the caller named it, which `drop: true` does not. */
  names(name: string): boolean {
    return typeof this.#allowed !== 'boolean' && this.#allowed.includes(name);
  }

  /** Notes the loss if it is allowed, and throws if not. */
  accept(owner: string, field: string | null, problem: string, remedy: string): void {
    const name = field === null ? owner : `${owner}.${field}`;
    if (this.#allowed !== true && !this.names(name) && !this.names(owner) && !this.names(name.split('.')[0])) {
      const shown = name.length > 200 ? `${name.slice(0, 200)}…` : name;
      const message = `Cannot load ${shown}: ${problem}. ${remedy}, or pass { drop: [${JSON.stringify(shown)}] } to lose it.`;
      const newer = ` The save is from able-ecs ${this.#engine}, and this is ${ENGINE_VERSION}.`;
      throw new AbleError('DATA_LOSS', isOlder(ENGINE_VERSION, this.#engine) ? message + newer : message);
    }
    this.dropped.add(name);
  }
}
