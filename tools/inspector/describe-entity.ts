import { listPrefabs, type EntityRef, type World } from 'able-ecs';

const LONGEST_NAME = 40;

/** What to call an entity: its own prefabs, and any text field called `name` or `text`. Empty if it has neither. */
export function nameOf(world: World, entity: EntityRef): string {
  const prefabs = listPrefabs(world).filter((prefab) => world.has(entity, prefab));
  const names = prefabs.filter((one) => !prefabs.some(({ bases }) => bases.includes(one))).map(({ name }) => name);
  const texts = world.components(entity).flatMap((component) => {
    const field = ['name', 'text'].find((name) => component.fields[name]?.type === 'text');
    const text = field && world.tryGet(entity, component)?.[field];
    return typeof text === 'string' && text !== '' && !names.includes(text) ? [`“${text.slice(0, LONGEST_NAME)}”`] : [];
  });
  return [names.join(', '), texts[0] ?? ''].join(' ').trim();
}
