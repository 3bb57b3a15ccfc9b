import { Interpolatable } from '../../components/blending.ts';
import type { NumberArray } from '../../src/extend.ts';
import { checkKind, copyIn, demand, entitiesOf, hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import type { ComponentType, Schema, Snapshot, World } from '../../src/index.ts';
import { type FieldsOfType, isNumberOrColor, NumberColumn } from './number-column.ts';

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
  const operation = `blend ${component.name}`;
  const names = Object.keys(component.fields).filter((name) => isNumberOrColor(component.fields[name]));
  demand(names.length > 0, 'blend states', component.name, 'a component with a number or colour field');
  for (const field of fields) demand(names.includes(field), operation, field, `one of ${names.join(', ')}`);
  const chosen: readonly string[] = fields.length > 0 ? fields : names;
  const { columns } = rowsOf<Schema>(world, component);
  const arrays = chosen.map((name) => columns[name] as NumberArray);
  const blenders = chosen.map((name) => new NumberColumn(columns[name], component.fields[name]));
  const members = membersOf(world, component).all;
  const { alive, generations } = entitiesOf(world);
  const entities = world.query(component, Interpolatable);

  return (from, to, share) => {
    const hadFirst = copyIn(world, from, members)?.data;
    const hadSecond = copyIn(world, to, members)?.data;
    if (!Number.isFinite(share)) demand(false, operation, share, 'a finite share: 0 is the first state, 1 the second');
    // An id may have been dead then, or named another entity.
    const livedFirst = copyIn(world, from, alive)!.data;
    const livedSecond = copyIn(world, to, alive)!.data;
    const bornFirst = copyIn(world, from, generations)!.data;
    const bornSecond = copyIn(world, to, generations)!.data;
    const { ids, count } = entities;
    for (let index = 0; hadFirst && hadSecond && index < arrays.length; index++) {
      const blender = blenders[index];
      const starts = copyIn(world, from, arrays[index]);
      const ends = copyIn(world, to, arrays[index]);
      blender.value = share;
      for (let i = 0; starts && ends && i < count; i++) {
        const id = ids[i];
        if (!hasBit(hadFirst, id) || !hasBit(hadSecond, id)) continue;
        if (!hasBit(livedFirst, id) || !hasBit(livedSecond, id)) continue;
        if (bornFirst[id] !== generations[id] || bornSecond[id] !== generations[id]) continue;
        blender.from = starts.data[id - starts.start];
        blender.to = ends.data[id - ends.start];
        blender.blend(id);
      }
    }
  };
}
