import { vouch } from '../src/entities/proof.ts';
import type { Columns, Schema } from '../src/fields/field.ts';
import type { ResourceType } from '../src/stores/resource.ts';
import { partsOf } from '../src/world/parts.ts';
import type { World } from '../src/world/world.ts';

/** A resource as unchecked columns of one row. Unlike `world.resource`, they box no fraction and make no handle. */
export function resourceColumns<S extends Schema>(world: World, resource: ResourceType<S>): Columns<S> {
  return vouch(partsOf(world).tables.resource(resource).columns);
}
