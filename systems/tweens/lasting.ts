import { Tween } from '../../components/tweens.ts';
import { hasBit, membersOf, onStep, perWorld } from '../../src/extend.ts';
import { isNumberOrColor } from '../blending/number-column.ts';
import { followersOf } from '../states/followers.ts';
import { findComponent, findResource, lateResources, requireResource, tweenedField } from './owners.ts';

/** Lets tweens last through a change of state, and through a load. */
export const makeTweensLast = perWorld((world) => {
  const { target, owner, isResource, field, from, to, repeat } = world.store(Tween);
  const late = lateResources(world);
  const { all } = membersOf(world, Tween);

  // Nothing else would stop an endless one, so that stays with the state that began it.
  followersOf(world).push((id) => {
    if (!hasBit(all, id) || repeat[id] < 0) return undefined;
    return isResource[id] ? 0 : (target.get(id) ?? undefined);
  });

  function check(id: number): void {
    const type = isResource[id] ? requireResource(world, owner[id]) : findComponent(world, owner[id]);
    if (type) tweenedField(type, field[id]);
  }

  // A field that `migrate` renames or rescales takes its tweens along. Its heir is the one that changes with it.
  onStep(world, 'load', (load) => {
    for (const id of load.holders(Tween)) {
      const type = (isResource[id] ? findResource : findComponent)(world, owner[id]);
      const migrated = (value: number) => type && load.migrated(type, target.get(id), { [field[id]]: value });
      const [start, goal] = [migrated(from[id]), migrated(to[id])];
      if (!type || !start || !goal) continue;
      const other = from[id] === to[id] ? migrated(to[id] + 1)! : start;
      const heirs = Object.keys(goal).filter(
        (name) => goal[name] !== other[name] && isNumberOrColor(type.fields[name]),
      );
      const heir = heirs.length === 1 ? heirs[0] : field[id];
      if (!Number.isFinite(start[heir]) || !Number.isFinite(goal[heir])) continue;
      world.set(id, Tween, { field: heir, from: Number(start[heir]), to: Number(goal[heir]) });
    }
  });
  onStep(world, 'loaded', (load) => {
    for (const id of load.holders(Tween)) {
      if (!world.isAlive(id) || (isResource[id] && late.mayCome(owner[id]))) continue;
      if (load.survives(`${owner[id]}.${field[id]}`, () => check(id))) continue;
      // The other fields of its call go on.
      const [heir, ...others] = world.children(id).filter((child) => world.has(child, Tween));
      if (heir !== undefined) world.setParent(heir, world.parent(id));
      for (const other of others) world.setParent(other, heir);
      world.despawn(id);
    }
  });
});
