import { checkOptions, checkWhole } from '../checks/definitions.ts';
import { show } from '../checks/errors.ts';
import { hasBit } from '../ecs/memory/bits.ts';
import { type Parts, partsOf } from '../ecs/parts.ts';
import { type Cells, EntityCells } from '../ecs/stores/cells.ts';
import type { World } from '../ecs/world.ts';
import { byName, type Section, sectionsOf, targetOf } from './sections.ts';

/** Where two worlds first differ. */
export interface Difference {
  /** The number of steps that had run. 0 if they differed from the start. */
  readonly step: number;
  /** The lowest id that differs, or null if the entities agree. */
  readonly entity: number | null;
  /** A component, prefab, resource or table, or else `alive`, `enabled`, `parent`, `pool`, `random` or `types`. */
  readonly name: string;
  /** Null if it is not a field's value that differs. */
  readonly field: string | null;
  /** What each world has there. An entity shows as its id. */
  readonly values: readonly [unknown, unknown];
  /** All that, as a sentence. */
  readonly message: string;
}

/** The third argument of `findDifference`. */
export interface DifferenceOptions {
  /** How many steps to run both for. 0 by default, which compares them as they are. */
  readonly steps?: number;
  /** In seconds. 1/60 by default. */
  readonly dt?: number;
  /** Called for each world before each step, to give it input. `step` counts from 1. */
  readonly beforeStep?: (world: World, step: number) => void;
}

/** For tests: steps two worlds side by side, and tells the first step, entity and field at which they differ, or null. */
export function findDifference(first: World, second: World, options: DifferenceOptions = {}): Difference | null {
  checkOptions(options, ['steps', 'dt', 'beforeStep'], 'compare two worlds');
  const { steps = 0, dt = 1 / 60, beforeStep } = options;
  checkWhole(steps, 0, Number.MAX_SAFE_INTEGER, 'set the steps to compare');
  const [a, b] = [partsOf(first), partsOf(second)];
  for (let step = 0; step <= steps; step++) {
    for (const world of step === 0 ? [] : [first, second]) {
      beforeStep?.(world, step);
      world.step(dt);
    }
    if (first.hash() !== second.hash()) return locate(a, b, step);
  }
  return null;
}

/** One thing that can differ, for each of some rows. */
interface Aspect {
  readonly name: string;
  readonly field: string | null;
  readonly ofEntity: boolean;
  readonly rows: number;
  readonly at: (row: number) => unknown;
}

/** In the order in which they are blamed, when one row differs in several. */
function aspectsOf(parts: Parts, hashed: ReadonlySet<string>): Map<string, Aspect> {
  const { entities, hierarchy, random, plans } = parts;
  const aspects = new Map<string, Aspect>();
  const ofEntity = (name: string, at: (id: number) => unknown): void => {
    aspects.set(name, { name, field: null, ofEntity: true, rows: entities.wordCount * 32, at });
  };
  const pools = new Map([...plans.pools].map(([name, { home }]) => [home, name]));
  ofEntity('alive', (id) => hasBit(entities.alive, id) || undefined);
  ofEntity('enabled', (id) => (hasBit(entities.alive, id) ? hasBit(entities.enabled.words, id) : undefined));
  ofEntity('parent', (id) => hierarchy.parents[id] || undefined);
  ofEntity('pool', (id) => pools.get(entities.homeOf[id]));
  for (const section of sectionsOf(parts)) {
    const { kind, name, present, marked, rows } = section;
    if (!hashed.has(kind + name)) continue;
    const shared = { name, ofEntity: kind === 'component' || kind === 'prefab', rows: (marked ?? present).length * 32 };
    aspects.set(`${kind} ${name}`, { ...shared, field: null, at: (row) => membershipAt(section, row) });
    for (const [field, cells] of byName(rows?.cellsByName ?? [])) {
      const at = (row: number): unknown => (hasBit(present, row) ? valueAt(kind, cells, row) : undefined);
      aspects.set(JSON.stringify([kind, name, field]), { ...shared, field, at });
    }
  }
  const at = (row: number): unknown => (row === 0 ? random.state.join() : undefined);
  return aspects.set('random', { name: 'random', field: null, ofEntity: false, rows: 1, at });
}

function membershipAt({ kind, present, marked }: Section, row: number): string | undefined {
  const isMarked = marked !== undefined && hasBit(marked, row);
  if (kind === 'resource') return undefined;
  if (kind === 'reader') return hasBit(present, row) ? 'seen' : isMarked ? 'lost' : undefined;
  return isMarked ? 'disabled' : hasBit(present, row) ? 'present' : undefined;
}

function valueAt(kind: Section['kind'], cells: Cells, row: number): unknown {
  return cells instanceof EntityCells ? targetOf(kind, cells, row) || null : cells.read(row);
}

function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

function locate(first: Parts, second: Parts, step: number): Difference {
  // A resource at its defaults is not hashed, but must be compared if it has left them in the other world.
  const sections = [first, second].flatMap((parts) => sectionsOf(parts).filter((section) => section.hashed));
  const hashed = new Set(sections.map(({ kind, name }) => kind + name));
  const sides = [aspectsOf(first, hashed), aspectsOf(second, hashed)];
  let best: { aspect: Aspect; row: number; rank: number; values: [unknown, unknown] } | undefined;
  for (const [key, aspect] of new Map([...sides[0], ...sides[1]])) {
    const [a, b] = sides.map((side) => side.get(key));
    for (let row = 0; row < Math.max(a?.rows ?? 0, b?.rows ?? 0); row++) {
      const rank = aspect.ofEntity ? row : Infinity;
      if (best && rank >= best.rank) break;
      if (!isSame(a?.at(row), b?.at(row))) best = { aspect, row, rank, values: [a?.at(row), b?.at(row)] };
    }
  }
  if (best === undefined) {
    const message = `After step ${step} the values agree, but a field has another type in each world.`;
    return { step, entity: null, name: 'types', field: null, values: [null, null], message };
  }
  const { aspect, row, values } = best;
  const { name, field, ofEntity } = aspect;
  const [one, other] = values.map((value) =>
    value === undefined ? 'absent' : Object.is(value, -0) ? '-0' : show(value),
  );
  const place = `${name}${field === null ? '' : `.${field}`}${ofEntity ? ` of entity ${row}` : row > 0 ? ` in row ${row}` : ''}`;
  const message = `After step ${step}, ${place} is ${one} in the first world and ${other} in the second.`;
  return { step, entity: ofEntity ? row : null, name, field, values, message };
}
