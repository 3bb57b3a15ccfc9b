import { Layer, Opacity } from '../../components/pictures.ts';
import { Position } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { FamilyWalk, LAYER, OPACITY, type Visit } from './family-walk.ts';

/**
 * Binds what families do to the picture. For the length of a frame the columns hold what is inherited, so whatever draws
 * needs to know nothing of it, and the state only ever holds each entity's own values.
 */
export function bindLooks(world: World): { lend: () => void; takeBack: () => void } {
  const walk = new FamilyWalk(world);
  const entities = entitiesOf(world);
  const { rows } = entities;
  const { alpha } = world.store(Opacity);
  const { order, ySort } = world.store(Layer);
  const { y } = world.store(Position);
  const [isFaded, isLayered, isPlaced] = [Opacity, Layer, Position].map((one) => membersOf(world, one).all);
  const lent = new Int32Array(rows);
  let count = 0;
  // By place in `lent`.
  const [ownAlpha, ownOrder, ownSort] = [new Float32Array(rows), new Float32Array(rows), new Uint8Array(rows)];
  // By id.
  const [fade, depth] = [new Float32Array(rows), new Float32Array(rows)];

  const visit: Visit = (id, parent, inherits) => {
    ownAlpha[count] = alpha[id];
    ownOrder[count] = order[id];
    ownSort[count] = ySort[id];
    lent[count++] = id;
    fade[id] = hasBit(isFaded, id) && world.isEnabled(id, Opacity) ? alpha[id] : 1;
    if (inherits & OPACITY) alpha[id] = fade[id] *= fade[parent];

    const isLaid = hasBit(isLayered, id) && world.isEnabled(id, Layer);
    depth[id] = isLaid ? order[id] : 0;
    // A family sorts as one, by the y of its head.
    if (inherits & LAYER) depth[id] += depth[parent];
    else if (isLaid && ySort[id] === 1 && hasBit(isPlaced, id)) depth[id] += y[id];
    else return;
    order[id] = depth[id];
    ySort[id] = 0;
  };

  return {
    lend: () => walk.run(visit),
    takeBack() {
      while (count > 0) {
        const id = lent[--count];
        alpha[id] = ownAlpha[count];
        order[id] = ownOrder[count];
        ySort[id] = ownSort[count];
      }
    },
  };
}
