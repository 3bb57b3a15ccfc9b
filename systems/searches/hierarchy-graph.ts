import { type Id, vouch } from '../../src/ecs/entities/proof.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { World } from '../../src/ecs/world.ts';
import type { Graph } from './graph.ts';

/** A world's hierarchy as a graph that is always up to date. Edges lead from an `Id` to its children, lowest first. */
export function hierarchyGraph(world: World): Graph<Id> {
  const { hierarchy } = partsOf(world);
  return {
    size: hierarchy.parents.length,
    neighbors(parent, edges) {
      for (let child = hierarchy.firstChild(parent); child !== 0; child = hierarchy.nextSibling(child)) {
        edges.add(vouch(child));
      }
    },
  };
}
