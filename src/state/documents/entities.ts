import { MAX_DEPTH } from '../../checks/limits.ts';
import { type Prefab, withRequired } from '../../ecs/prefabs/prefab.ts';
import type { RelationType } from '../../ecs/relations/relation.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { Draft, FieldReader } from './fields.ts';
import { arrayAt, objectAt, refusal, unexpected, within } from './format.ts';
import { oneOf, type Registry } from './registry.ts';

const KEYS = ['id', 'prefab', 'parent', 'disabled', 'components', 'relations', 'without', 'disabledComponents'];

/** `target` is a place among the document's entities. */
type PairDraft = Draft<RelationType> & { readonly target: number };

/** One entity of a document, checked. */
export interface EntityDraft {
  readonly prefabs: readonly Prefab[];
  readonly components: readonly Draft<ComponentType>[];
  readonly pairs: readonly PairDraft[];
  /** What its prefabs would bring and it does not have. */
  readonly without: readonly ComponentType[];
  readonly disabledComponents: readonly (ComponentType | RelationType)[];
  readonly disabled: boolean;
  /** The place of its parent, or -1. */
  readonly parent: number;
}

export function lookUp<T>(path: string, known: ReadonlyMap<string, T>, name: unknown): T {
  const found = typeof name === 'string' ? known.get(name) : undefined;
  if (found === undefined) throw unexpected(path, name, oneOf(known));
  return found;
}

function lookUpEach<T>(path: string, known: ReadonlyMap<string, T>, names: unknown = []): T[] {
  return [...new Set(arrayAt(path, names).map((name, index) => lookUp(`${path}[${index}]`, known, name)))];
}

function readPairs(path: string, written: unknown = {}, registry: Registry, fields: FieldReader): PairDraft[] {
  return Object.entries(objectAt(path, written)).flatMap(([name, list]) => {
    const relation = lookUp(within(path, name), registry.relations, name);
    const targets = new Set<number>();
    return arrayAt(within(path, name), list).map((pair, index) => {
      const at = `${within(path, name)}[${index}]`;
      const { target: id, fields: values = {} } = objectAt(at, pair, ['target', 'fields']);
      const target = fields.places.get(id);
      if (target === undefined) throw unexpected(`${at}.target`, id, 'the id of an entity in this document');
      if (targets.has(target)) throw refusal(`${at}.target`, 'that target is listed twice. Leave one out');
      if (relation.exclusive && index > 0) throw refusal(at, `${name} is exclusive. Give it one target`);
      targets.add(target);
      return { ...fields.read(`${at}.fields`, 'relations', relation, values), target };
    });
  });
}

function readEntity(path: string, written: unknown, registry: Registry, fields: FieldReader): EntityDraft {
  const entity = objectAt(path, written, KEYS);
  const { prefab = [], parent = null, disabled = false, components: given = {} } = entity;
  if (typeof disabled !== 'boolean') throw unexpected(`${path}.disabled`, disabled, 'true or false');
  const prefabs = Array.isArray(prefab)
    ? lookUpEach(`${path}.prefab`, registry.prefabs, prefab)
    : [lookUp(`${path}.prefab`, registry.prefabs, prefab)];
  const components = Object.entries(objectAt(`${path}.components`, given)).map(([name, values]) => {
    const at = within(`${path}.components`, name);
    return fields.read(at, 'components', lookUp(at, registry.components, name), values);
  });

  const listed = components.map(({ layout }) => layout);
  const brought = withRequired([...prefabs.flatMap((one) => [...one.components.keys()]), ...listed]);
  const without = lookUpEach(`${path}.without`, registry.components, entity.without);
  const kept = withRequired([...listed, ...[...brought].filter((one) => !without.includes(one))]);
  const indispensable = without.find((one) => kept.has(one));
  if (indispensable) throw refusal(`${path}.without`, `${indispensable.name} is listed or required. Leave it out here`);
  for (const { name, needs } of prefabs) {
    const missing = needs.find((one) => !kept.has(one) && !without.includes(one));
    if (missing) throw refusal(`${path}.components`, `${name} needs ${missing.name}. Add it`);
  }
  const pairs = readPairs(`${path}.relations`, entity.relations, registry, fields);
  const held = new Set([...kept, ...pairs.map(({ layout }) => layout)]);
  const switchable = entity.disabledComponents ? [...registry.relations, ...registry.components] : [];
  const disabledComponents = lookUpEach(
    `${path}.disabledComponents`,
    new Map<string, ComponentType | RelationType>(switchable),
    entity.disabledComponents,
  );
  const absent = disabledComponents.find((one) => !held.has(one));
  if (absent) throw refusal(`${path}.disabledComponents`, `the entity has no ${absent.name}. Add it to components`);

  return {
    prefabs,
    components,
    pairs,
    without,
    disabledComponents,
    disabled,
    parent: fields.placeOf(`${path}.parent`, parent),
  };
}

function checkParents(drafts: readonly EntityDraft[]): void {
  // One more than the number of ancestors, so that 0 means not yet known.
  const levels = new Int32Array(drafts.length);
  for (let place = 0; place < drafts.length; place++) {
    const chain = new Set<number>();
    let above = place;
    for (; above >= 0 && levels[above] === 0; above = drafts[above].parent) {
      if (chain.has(above)) throw refusal(`entities[${above}].parent`, 'it is its own ancestor. Break the cycle');
      chain.add(above);
    }
    let level = (above < 0 ? 0 : levels[above]) + chain.size;
    if (level - 1 > MAX_DEPTH) {
      const problem = `the depth of parents passes the limit of ${MAX_DEPTH}. Flatten the hierarchy`;
      throw refusal(`entities[${place}].parent`, problem, 'LIMIT_EXCEEDED');
    }
    for (const link of chain) levels[link] = level--;
  }
}

export function readEntities(written: readonly unknown[], registry: Registry, fields: FieldReader): EntityDraft[] {
  for (const [place, entity] of written.entries()) {
    const { id } = objectAt(`entities[${place}]`, entity);
    if (id === undefined) continue;
    if ((typeof id !== 'string' && !Number.isSafeInteger(id)) || fields.places.has(id)) {
      throw unexpected(`entities[${place}].id`, id, 'a string or a whole number that no other entity has');
    }
    fields.places.set(id, place);
  }
  const drafts = written.map((entity, place) => readEntity(`entities[${place}]`, entity, registry, fields));
  checkParents(drafts);
  return drafts;
}
