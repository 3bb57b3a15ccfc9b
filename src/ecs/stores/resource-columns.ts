import { vouch } from '../entities/proof.ts';
import type { Columns, Schema } from '../fields/field.ts';
import { partsOf } from '../parts.ts';
import type { World } from '../world.ts';
import type { ResourceType } from './resource.ts';

/** A resource as unchecked columns of one row. Unlike `world.resource`, they box no fraction and make no handle. */
export function resourceColumns<S extends Schema>(world: World, resource: ResourceType<S>): Columns<S> {
  return vouch(partsOf(world).tables.resource(resource).columns);
}
