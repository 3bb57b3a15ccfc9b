import { checkName, demand } from '../../checks/definitions.ts';
import { show } from '../../checks/errors.ts';
import { text } from '../../ecs/fields/others.ts';
import { type Parts, partsOf } from '../../ecs/parts.ts';
import { defineTable, type TableRows } from '../../ecs/stores/table.ts';
import type { World } from '../../ecs/world.ts';

/** The names of one kind that a save uses, and that the game may give the world only after the load. */
export interface LateNames {
  /**
   * For the moment `loaded`: whether the world lacks the name and may yet get it. It may not if the save's game had it
   * from the set-up of the same scene: then it has been removed since.
   */
  mayCome(name: string): boolean;
  /** Whether `mayCome` has let the name pass, and it is still lacking. Pass over what needs it: this warns once. */
  isAwaited(name: string): boolean;
}

interface KnownNames {
  has(name: string): boolean;
  keys(): Iterable<string>;
}

class Ledger {
  readonly kinds = new Map<string, { readonly known: KnownNames; readonly names: LateNames }>();
  /** The scene with its options, and where a save says what its set-up gave. */
  setUp: { readonly scene: string; readonly rows: TableRows } | null = null;

  wasSetUpWith(entry: string): boolean {
    if (!this.setUp?.rows.count) return false;
    const lines = String(this.setUp.rows.read(0).lines);
    return lines.startsWith(`${this.setUp.scene}\n`) && lines.includes(`\n${entry}\n`);
  }
}

const ledgerOf = (parts: Parts): Ledger => parts.extension(Ledger, () => new Ledger());

/** Has saves say which names the scene's set-up, now done, gave the world. */
export function noteSetUp(parts: Parts): void {
  const ledger = ledgerOf(parts);
  // What a set-up adds after a load of its own may follow from that save.
  if (ledger.kinds.size === 0 || parts.origin === null || parts.restores > 0) return;
  const options = Object.entries(parts.origin.options).map(([key, value]) => `${key}=${show(value)}`);
  const scene = [parts.origin.scene, ...options.sort()].join();
  const names = [...ledger.kinds].flatMap(([kind, { known }]) => Array.from(known.keys(), (name) => `${kind} ${name}`));
  const rows = parts.tables.table(defineTable('able:SetUp', { lines: text() }, { capacity: 1, cosmetic: true }));
  ledger.setUp = { scene, rows };
  parts.stepper.hooks.on('save', () => {
    rows.truncate(0);
    rows.push({ lines: [scene, ...names.sort(), ''].join('\n') });
  });
}

export function lateNamesIn(parts: Parts, kind: string, known: KnownNames): LateNames {
  const ledger = ledgerOf(parts);
  const earlier = ledger.kinds.get(kind);
  if (earlier) return earlier.names;
  /** With whether it has been warned of. */
  const awaited = new Map<string, boolean>();
  const names: LateNames = {
    mayCome(name) {
      if (known.has(name) || ledger.wasSetUpWith(`${kind} ${name}`)) return false;
      if (!awaited.has(name)) awaited.set(name, false);
      return true;
    },
    isAwaited(name) {
      if (awaited.size === 0 || !awaited.has(name)) return false;
      if (known.has(name)) return !awaited.delete(name);
      if (awaited.get(name)) return true;
      console.warn(`able-ecs: The save uses the ${kind} ${show(name)}, which this world lacks. What needs it waits.`);
      awaited.set(name, true);
      return true;
    },
  };
  ledger.kinds.set(kind, { known, names });
  return names;
}

/**
 * For what a save holds by name and a game supplies, such as an `image`. `known` is a live set or map of those that the
 * world has. Call it in a set-up. A world has one for each kind, made by the first call.
 */
export function lateNames(world: World, kind: string, known: KnownNames): LateNames {
  checkName('kind', kind);
  const isSet = typeof known?.has === 'function' && typeof known.keys === 'function';
  demand(isSet, `wait for the names of ${kind}`, known, 'a Set or a Map');
  return lateNamesIn(partsOf(world), kind, known);
}
