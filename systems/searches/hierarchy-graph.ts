import { entitiesOf, proven } from '../../src/extend.ts';
import type { Id, World } from '../../src/index.ts';
import type { Graph } from './graph.ts';

/** A world's hierarchy as a graph that is always up to date. Edges lead from an `Id` to its children, lowest first. */
export function hierarchyGraph(world: World): Graph<Id> {
  const hierarchy = entitiesOf(world);
  return {
    size: hierarchy.parents.length,
    neighbors(parent, edges) {
      for (let child = hierarchy.firstChild(parent); child !== 0; child = hierarchy.nextSibling(child)) {
        edges.add(proven(child));
      }
    },
  };
}
