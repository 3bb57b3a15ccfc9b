import type { Parts } from '../parts.ts';
import type { Plan } from '../prefabs/plans.ts';
import type { Store } from '../stores/store.ts';
import { Hot, type Namer, twinOf } from '../views/hot.ts';

// The commonest single changes. Each compiled twin takes the cases that no mirror or addition handler sees.

function isHeard({ entities, observers }: Parts, stores: readonly Store[], name: Namer): string {
  const handlers = stores.map((store) => `${name(store)}.onAdd.length`).join('+');
  return `${name(entities)}.mirror!==null||${name(observers)}.hearsAdds&&${handlers}`;
}

/** The twin of `spawn`, which spawns the plan. Users hold it, so it cannot wait to become hot. */
export function spawnerOf(parts: Parts, plan: Plan, world: object, spawn: () => number): () => number {
  const { entities, spawning } = parts;
  return twinOf(
    entities,
    spawn,
    (name, plain) => {
      const pooled = plan.pool ? `${name(spawning)}.beginPooled(${name(plan)},${name(plan.pool)})||` : '';
      return `if(${name(world)}.live===null||${isHeard(parts, plan.stores, name)})${plain}
{const r=${pooled}${name(spawning)}.beginOrdinary(),w=1<<r,i=r>>5;${plan.mould.source(name, !plan.pool).join('')}return r}`;
    },
    '',
  );
}

export function despawnerOf(parts: Parts): Hot<unknown> {
  const { entities, structure } = parts;
  const despawn = (entity: unknown): void => {
    parts.settle();
    const id = entities.find(entity);
    if (id !== 0) structure.despawn(id);
    else if (typeof entity !== 'number') entities.require(entity, 'despawn');
  };
  return new Hot(entities, despawn, (name, plain) => `${find(parts, name, plain)}${name(structure)}.despawn(d)`);
}

/** Source that makes `d` the id of the entity `r`. */
function find({ entities }: Parts, name: Namer, plain: string): string {
  return `const d=${name(entities)}.find(r);if(d===0||${name(entities)}.mirror!==null)${plain}`;
}

export function shortcutsOf(parts: Parts, store: Store): NonNullable<Store['shortcuts']> {
  const { entities, spawning, structure } = parts;
  const add = (entity: unknown): void => (parts.settle(), spawning.addBare(store, entities.require(entity, 'add to')));
  const remove = (entity: unknown): void => (
    parts.settle(),
    structure.remove(store, entities.require(entity, 'remove from'))
  );
  return {
    add: new Hot(entities, add, (name, plain) => {
      const joins = store.needed.map(
        ({ members, mould }) =>
          `if(!(${name(members)}[i]&w)){${name(entities.pristine)}[i]&=~w;${mould.source(name).join('')}}`,
      );
      return `${find(parts, name, plain)}if(${isHeard(parts, store.needed, name)})${plain}r=d;w=1<<d;const i=d>>5;${joins.join('')}`;
    }),
    remove: new Hot(
      entities,
      remove,
      (name, plain) => `${find(parts, name, plain)}${name(structure)}.remove(${name(store)},d)`,
    ),
  };
}
