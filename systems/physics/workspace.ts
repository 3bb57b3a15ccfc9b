import { Collider, Contacts } from '../../components/physics.ts';
import { entitiesOf, perWorld } from '../../src/extend.ts';
import type { Query } from '../../src/index.ts';
import { bindShapes, type Starts } from './colliders.ts';
import type { TakePairs } from './near-pairs.ts';
import type { Shapes } from './shapes.ts';
import { type Touch, Touches } from './touches.ts';

/** What the collision systems of one world hand to each other within a step. Nothing in it lasts to the next. */
export interface Workspace extends Starts {
  readonly shapes: Shapes;
  readonly readShapes: (colliders: Query) => void;
  readonly touches: Touches;
  /** Records a touch, if both sides want it reported. */
  readonly report: (a: number, b: number, touch: Touch) => void;
  /**
   * Set in a step in which the contacts among bodies are recorded already. It hands over all other near pairs.
   */
  crowd: ((take: TakePairs) => void) | null;
  /** Called once the contacts of a step are known. */
  readonly afterContacts: (() => void)[];
}

export const workspaceOf = perWorld((world): Workspace => {
  const { rows } = entitiesOf(world);
  const starts = { startX: new Float32Array(rows), startY: new Float32Array(rows), hasStart: new Uint8Array(rows) };
  const [shapes, readShapes] = bindShapes(world, rows, starts);
  const touches = new Touches(world.table(Contacts).capacity);
  const { layer, reports } = world.store(Collider);
  return {
    shapes,
    readShapes,
    ...starts,
    touches,
    report(a: number, b: number, touch: Touch): void {
      if (reports[a] & layer[b] && reports[b] & layer[a]) touches.add(a, b, touch);
    },
    crowd: null,
    afterContacts: [],
  };
});
