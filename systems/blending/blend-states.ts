import { Interpolatable } from '../../components/blending.ts';
import { checkKind, demand } from '../../src/checks/definitions.ts';
import { vouch } from '../../src/ecs/entities/proof.ts';
import type { NumberArray } from '../../src/ecs/memory/arena.ts';
import { hasBit } from '../../src/ecs/memory/bits.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { ComponentType } from '../../src/ecs/stores/component.ts';
import type { World } from '../../src/ecs/world.ts';
import { copiesOf, type Snapshot } from '../../src/state/snapshot.ts';
import type { FieldsOfType } from '../meshes/mesh-types.ts';
import { isNumberOrColor, NumberColumn } from './number-column.ts';

/**
 * Gives a function that sets fields to what lies `share` of the way between two snapshots, for each `Interpolatable`
 * entity that has the component now and in both. Without names, it blends every number and colour field.
 */
export function blendStates<C extends ComponentType>(
  world: World,
  component: C,
  ...fields: (FieldsOfType<C['fields']> | FieldsOfType<C['fields'], 'color'>)[]
): (from: Snapshot, to: Snapshot, share: number) => void {
  checkKind(component, 'component', 'blend states');
  const parts = partsOf(world);
  const store = parts.stores.of(component);
  const operation = `blend ${component.name}`;
  const numbers = store.cells.filter(isNumberOrColor);
  const names = numbers.map(({ name }) => name);
  demand(names.length > 0, 'blend states', component.name, 'a component with a number or colour field');
  for (const field of fields) demand(names.includes(field), operation, field, `one of ${names.join(', ')}`);
  const chosen = numbers.filter(({ name }) => fields.length === 0 || fields.includes(vouch(name)));
  const columns = chosen.map(({ name }) => new NumberColumn(store, name));
  const entities = world.query(component, Interpolatable);

  return (from, to, share) => {
    const first = copiesOf(parts, from, operation);
    const second = copiesOf(parts, to, operation);
    if (!Number.isFinite(share)) demand(false, operation, share, 'a finite share: 0 is the first state, 1 the second');
    const hadFirst = first.words(store.members);
    const hadSecond = second.words(store.members);
    if (hadFirst === undefined || hadSecond === undefined) return;
    // An id may have named another entity then.
    const { generations } = parts.entities;
    const firstGenerations = vouch<NumberArray>(first.arrays.get(generations)?.data);
    const secondGenerations = vouch<NumberArray>(second.arrays.get(generations)?.data);
    const { ids, count } = entities;

    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      const starts = vouch<NumberArray>(first.arrays.get(chosen[index].data)?.data);
      const ends = vouch<NumberArray>(second.arrays.get(chosen[index].data)?.data);
      column.value = share;
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        if (!hasBit(hadFirst, id) || !hasBit(hadSecond, id)) continue;
        if (firstGenerations[id] !== generations[id] || secondGenerations[id] !== generations[id]) continue;
        column.from = starts[id];
        column.to = ends[id];
        column.blend(id);
      }
    }
  };
}
