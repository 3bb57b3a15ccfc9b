import { demand } from '../../checks/definitions.ts';
import { AbleError, show } from '../../checks/errors.ts';
import type { EntityRef } from '../../ecs/entities/proof.ts';
import { badValue } from '../../ecs/fields/field.ts';
import { describeEntity } from '../../ecs/lookup.ts';
import { hasBit } from '../../ecs/memory/bits.ts';
import { partsOf } from '../../ecs/parts.ts';
import type { Cells } from '../../ecs/stores/cells.ts';
import type { Store } from '../../ecs/stores/store.ts';
import type { World } from '../../ecs/world.ts';

interface Located {
  readonly row: number;
  readonly path: string;
  readonly cells: Cells;
}

function fieldsIn(store: Store, id: number): Located[] {
  const { name } = store.layout;
  if (!store.pairs) return store.cells.map((cells) => ({ row: id, path: `${name}.${cells.name}`, cells }));
  const { sources, targets, rows } = store.pairs.table;
  const fields: Located[] = [];
  for (let row = sources.first(id); row !== 0; row = sources.next[row]) {
    for (const cells of rows.cells) fields.push({ row, path: `${name}(${targets.ids[row]}).${cells.name}`, cells });
  }
  return fields;
}

function locate(world: World, entity: EntityRef, name: string, verb: string): Located {
  const parts = partsOf(world);
  demand(typeof name === 'string', `${verb} a field`, name, "its name, such as 'Body.length'");
  const id = parts.entities.require(entity, `${verb} ${show(name)} of`);
  const fields = parts.stores.list.filter(({ members }) => hasBit(members, id)).flatMap((store) => fieldsIn(store, id));
  const exact = fields.filter(({ path }) => path === name);
  const found = exact.length > 0 ? exact : fields.filter(({ cells }) => cells.name === name);
  if (found.length === 1) return found[0];

  const attempt = `Cannot ${verb} ${show(name)} of ${describeEntity(parts, id)}`;
  const paths = (found.length > 0 ? found : fields).map(({ path }) => path).sort();
  if (found.length > 1) {
    throw new AbleError(
      'AMBIGUOUS_FIELD',
      `${attempt}: several capabilities have it. Name one of ${paths.join(', ')}.`,
    );
  }
  throw new AbleError('UNKNOWN_FIELD', `${attempt}: there is no such field. It has ${paths.join(', ') || 'none'}.`);
}

/**
 * Reads a field by its name: `Body.length`, or `length` if only one of the entity's capabilities has such a field. That of a
 * pair goes by its target's id: `OwnedBy(7).since`.
 */
export function getField(world: World, entity: EntityRef, name: string): unknown {
  const { row, cells } = locate(world, entity, name, 'read');
  return cells.read(row);
}

/** Writes a field that is named as for `getField`. The value is checked against the field's type and range. */
export function setField(world: World, entity: EntityRef, name: string, value: unknown): void {
  const { row, path, cells } = locate(world, entity, name, 'set');
  if (!cells.accepts(value)) throw badValue(`set ${path}`, value, cells.codec);
  cells.write(row, value);
}
