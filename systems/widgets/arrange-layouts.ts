import { Layout } from '../../components/widgets.ts';
import { defineSystem } from '../../src/index.ts';
import { arrangerOf } from './arranger.ts';

/** Gives each child of a layout its `LocalTransform`. */
export const arrangeLayouts = defineSystem('able:arrangeLayouts', (world) => {
  const layouts = world.query(Layout);
  const arranger = arrangerOf(world);

  return () => {
    const { ids, count } = layouts;
    for (let i = 0; i < count; i++) if (arranger.isTop(ids[i])) arranger.arrange(ids[i]);
  };
});
