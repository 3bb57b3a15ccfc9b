import { Collider } from '../../components/collider.ts';
import { Contacts } from '../../components/contacts.ts';
import type { Shapes } from '../../src/physics/shapes.ts';
import type { Touch } from '../../src/physics/touches.ts';
import { Touches } from '../../src/physics/touches.ts';
import type { Query } from '../../src/queries/query.ts';
import { partsOf } from '../../src/world/parts.ts';
import type { World } from '../../src/world/world.ts';
import { bindShapes } from './colliders.ts';

/** What the collision systems of one world hand to each other within a step. Nothing in it lasts to the next. */
export interface Workspace {
  readonly shapes: Shapes;
  readonly readShapes: (colliders: Query) => void;
  /** Each collider's position before it was moved, and 1 in `hasStart` until that is used. */
  readonly startX: Float32Array;
  readonly startY: Float32Array;
  readonly hasStart: Uint8Array;
  readonly touches: Touches;
  /** Records a touch, if both sides want it reported. */
  readonly report: (a: number, b: number, touch: Touch) => void;
  /** Called once the contacts of a step are known. */
  readonly afterContacts: (() => void)[];
}

export function workspaceOf(world: World): Workspace {
  return partsOf(world).extension(workspaceOf, ({ entities: { rows } }) => {
    const [shapes, readShapes] = bindShapes(world);
    const touches = new Touches(world.table(Contacts).capacity, rows);
    const { layer, reports } = world.store(Collider);
    return {
      shapes,
      readShapes,
      startX: new Float32Array(rows),
      startY: new Float32Array(rows),
      hasStart: new Uint8Array(rows),
      touches,
      report(a: number, b: number, touch: Touch): void {
        if (reports[a] & layer[b] && reports[b] & layer[a]) touches.add(a, b, touch);
      },
      afterContacts: [],
    };
  });
}
