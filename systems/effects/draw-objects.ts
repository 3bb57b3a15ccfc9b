import { BackendObject } from '../../components/effects.ts';
import { defineSystem } from '../../src/index.ts';
import { Pose } from '../pictures/pose.ts';
import { frameOf } from './frame.ts';
import { OBJECT } from './roles.ts';

/** Marks the place of each object with a rectangle of no size. Only the back end knows how large it is, so none is culled. */
export const drawObjects = defineSystem('able:drawObjects', (world) => {
  const objects = world.query(BackendObject);
  const { name } = world.store(BackendObject);
  const list = world.drawList;
  const pose = new Pose(world);
  const { names } = frameOf(world);

  return (alpha) => {
    const { ids, count } = objects;
    pose.alpha = alpha;
    pose.begin();
    for (let i = 0; i < count; i++) {
      if (name[ids[i]] === '') continue;
      const item = list.rectangle();
      pose.find(ids[i]);
      pose.write(ids[i], item);
      names[i] = name[ids[i]];
      list.source[item] = i;
      list.role[item] |= OBJECT;
    }
  };
});
