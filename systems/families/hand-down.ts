import { DisabledByParent } from '../../components/families.ts';
import { Layer, Opacity } from '../../components/pictures.ts';
import { entitiesOf, hasBit, lowestBit, membersOf, proven } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { DISABLED, FamilyWalk, LAYER, OPACITY, type Visit } from './family-walk.ts';

/** Binds what families do to the state: who is disabled, the index of each layer, and the components that drawing needs. */
export function bindHandDown(world: World): () => void {
  const walk = new FamilyWalk(world);
  const entities = entitiesOf(world);
  const { index: layers } = world.store(Layer);
  const [isMarked, isLayered, isFaded] = [DisabledByParent, Layer, Opacity].map((one) => membersOf(world, one).all);
  /** Those whose parent keeps them disabled in this pass. */
  const held = new Int32Array(isMarked.length);

  function release(id: number): void {
    world.enable(id);
    world.remove(id, DisabledByParent);
  }

  const visit: Visit = (id, parent, inherits) => {
    if (inherits & DISABLED && !world.isEnabled(parent)) {
      held[id >> 5] |= 1 << id;
      if (world.isEnabled(id)) {
        world.disable(id);
        world.add(id, DisabledByParent);
      }
    } else if (hasBit(isMarked, id)) {
      release(id);
    }
    if (inherits & OPACITY && !hasBit(isFaded, id) && hasBit(isFaded, parent) && world.isAlive(id))
      world.add(id, Opacity);
    if (inherits & LAYER && hasBit(isLayered, parent) && world.isAlive(id)) {
      if (!hasBit(isLayered, id)) world.add(id, Layer);
      layers[id] = world.isAlive(parent) && world.isEnabled(proven(parent), Layer) ? layers[parent] : 0;
    }
  };

  return () => {
    walk.run(visit);
    // What is left has gone from its family.
    for (let index = 0; index < entities.wordCount; index++) {
      let word = isMarked[index] & entities.alive[index] & ~held[index];
      for (held[index] = 0; word !== 0; word &= word - 1) release((index << 5) | lowestBit(word));
    }
  };
}
