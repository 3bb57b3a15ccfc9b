import { checkKind, checkOptions, demand, kindOf } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { EntityRef } from '../../ecs/entities/proof.ts';
import { forEachBit, hasBit } from '../../ecs/memory/bits.ts';
import { type Parts, partsOf } from '../../ecs/parts.ts';
import { withRequired } from '../../ecs/prefabs/prefab.ts';
import type { Pairs } from '../../ecs/relations/pairs.ts';
import type { RelationType } from '../../ecs/relations/relation.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { ResourceType } from '../../ecs/stores/resource.ts';
import type { Rows } from '../../ecs/stores/rows.ts';
import type { Store } from '../../ecs/stores/store.ts';
import type { World } from '../../ecs/world.ts';
import { FORMAT, MAX_LENGTH, VERSION } from './format.ts';
import { block, inline, type Member, members, printRow } from './print.ts';

/** The second argument of `writeDocument`. */
export interface DocumentOptions {
  /** Writes only these and their descendants. A reference to any other is written as null, and a pair with one left out. All by default. */
  readonly entities?: Iterable<EntityRef>;
  /** The resources to write. None by default. */
  readonly resources?: readonly ResourceType[];
  /** Components and relations to leave out, such as those that a system works out afresh. */
  readonly omit?: readonly (ComponentType | RelationType)[];
}

/** The id in the document, counted from 1, of each entity that it holds. */
function numberEntities({ entities, hierarchy }: Parts, roots?: Iterable<EntityRef>): Map<number, number> {
  const ids = new Set<number>();
  if (roots === undefined) forEachBit(entities.alive, entities.wordCount, (id) => ids.add(id));
  else for (const root of roots) ids.add(entities.require(root, 'write'));
  for (const id of ids) {
    for (let child = hierarchy.firstChild(id); child !== 0; child = hierarchy.nextSibling(child)) ids.add(child);
  }
  return new Map([...ids].sort((a, b) => a - b).map((id, index) => [id, index + 1]));
}

/** Those whose targets are in the document too. */
function printPairs({ table, store }: Pairs, id: number, numbers: Map<number, number>): Member[] {
  const { sources, targets, rows } = table;
  const printed: string[] = [];
  for (let slot = sources.first(id); slot !== 0; slot = sources.next[slot]) {
    const target = numbers.get(targets.ids[slot]);
    if (target === undefined) continue;
    const fields: Member[] = rows.cells.length > 0 ? [['fields', printRow(rows, slot, numbers, id)]] : [];
    printed.push(inline([...members({ target }), ...fields]));
  }
  return printed.length > 0 ? [[store.layout.name, `[${printed.join(', ')}]`]] : [];
}

function printEntity(parts: Parts, stores: readonly Store[], id: number, numbers: Map<number, number>): string {
  const joined = stores.filter((store) => hasBit(store.members, id));
  const components = joined.filter(({ component, pairs }) => component !== null && !pairs);
  const relations = joined.flatMap(({ pairs }) => (pairs ? printPairs(pairs, id, numbers) : []));
  const origins = joined.filter(({ component }) => component === null).map(({ layout }) => layout.name);
  const prefabs = origins.flatMap((name) => parts.plans.byName.get(name)?.prefab ?? []);
  const specific = origins.filter((name) => !prefabs.some(({ bases }) => bases.some((base) => base.name === name)));
  const expected = withRequired(prefabs.flatMap((prefab) => [...prefab.components.keys(), ...prefab.needs]));
  const without = [...expected].filter((one) => !hasBit(parts.stores.of(one).members, id));
  const disabled = joined.filter(
    (store) => hasBit(store.disabled, id) && (!store.pairs || relations.some(([name]) => name === store.layout.name)),
  );
  const unlessEmpty = (names: string[]): string[] | undefined => (names.length > 0 ? names : undefined);

  const head = members({
    id: numbers.get(id),
    prefab: specific.length === 1 ? specific[0] : unlessEmpty(specific),
    parent: numbers.get(parts.hierarchy.parents[id]),
    disabled: hasBit(parts.entities.enabled.words, id) ? undefined : true,
    without: unlessEmpty(without.map(({ name }) => name)),
    disabledComponents: unlessEmpty(disabled.map(({ layout }) => layout.name)),
  });
  const values = components.map((store): Member => [store.layout.name, printRow(store, id, numbers)]);
  const tail: Member[] = relations.length > 0 ? [['relations', block(relations, 3)]] : [];
  return block([...head, ['components', block(values, 3)], ...tail], 2);
}

function versionsOf(used: readonly Rows[]): string {
  return inline(
    used.flatMap(({ layout }): Member[] => (layout.version > 1 ? [[layout.name, `${layout.version}`]] : [])),
  );
}

/** Writes entities as readable JSON, one component a line, for `readDocument`. The same state gives the same text. */
export function writeDocument(world: World, options: DocumentOptions = {}): string {
  const parts = partsOf(world);
  checkOptions(options, ['entities', 'resources', 'omit'], 'write a document');
  const { entities: roots, resources: wanted = [], omit = [] } = options;
  const iterable = roots === undefined || typeof roots?.[Symbol.iterator] === 'function';
  demand(iterable, 'write a document', roots, 'entities as an array or a query');
  demand(Array.isArray(wanted), 'write a document', wanted, 'resources as an array');
  demand(Array.isArray(omit), 'write a document', omit, 'the components to omit as an array');
  for (const one of omit) if (kindOf(one) !== 'relation') checkKind(one, 'component', 'omit from a document');
  const numbers = numberEntities(parts, roots);
  const ids = [...numbers.keys()];
  const stores = parts.stores.list
    .filter((store) => !omit.includes(store.component) && ids.some((id) => hasBit(store.members, id)))
    .sort((a, b) => (a.layout.name < b.layout.name ? -1 : 1));
  const resources = [...new Set<ResourceType>(wanted)].map((type) => parts.tables.resource(type));

  const versions: Member[] = [
    ['components', versionsOf(stores)],
    ['relations', versionsOf(stores.flatMap(({ pairs }) => pairs?.table.rows ?? []))],
    ['resources', versionsOf(resources)],
  ];
  const sections: Member[] = [
    ...members({ format: FORMAT, version: VERSION }),
    ['versions', inline(versions.filter(([, text]) => text !== '{}'))],
    [
      'resources',
      block(
        resources.map((rows) => [rows.layout.name, printRow(rows, 0, numbers)]),
        1,
      ),
    ],
    ['entities', `[${ids.map((id) => `\n    ${printEntity(parts, stores, id, numbers)}`).join(',')}\n  ]`],
  ];
  const text = `${block(
    sections.filter(([, section]) => section !== '{}'),
    0,
  )}\n`;
  if (text.length <= MAX_LENGTH) return text;
  const message = `Cannot write a document of ${text.length} characters: the limit is ${MAX_LENGTH}. Write fewer entities, or use saveWorld.`;
  throw new AbleError('LIMIT_EXCEEDED', message);
}
