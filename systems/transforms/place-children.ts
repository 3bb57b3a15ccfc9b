import { LocalTransform } from '../../components/transforms.ts';
import { defineSystem } from '../../src/index.ts';
import { Placer } from './placer.ts';

/** Gives everything with a `LocalTransform` its place in the world, parents first. */
export const placeChildren = defineSystem('placeChildren', (world) => {
  const children = world.query(LocalTransform);
  const placer = new Placer(world);

  return () => {
    const { ids, count } = children;
    for (let i = 0; i < count; i++) if (placer.isTop(ids[i])) placer.placeTree(ids[i]);
  };
});
