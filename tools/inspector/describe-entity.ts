import { listPrefabs, type EntityRef, type World } from 'able-ecs';

const LONGEST_NAME = 40;

/** What to call an entity: its own prefabs or else its `className`, and any text field called `name`, `text` or `map`. */
export function nameOf(world: World, entity: EntityRef): string {
  const prefabs = listPrefabs(world).filter((prefab) => world.has(entity, prefab));
  const names = prefabs.filter((one) => !prefabs.some(({ bases }) => bases.includes(one))).map(({ name }) => name);
  const textsIn = (...fields: string[]): string[] =>
    world.components(entity).flatMap((component) => {
      const field = fields.find((name) => component.fields[name]?.type === 'text');
      const text = field && world.tryGet(entity, component)?.[field];
      return typeof text === 'string' && text !== '' && !names.includes(text) ? [text.slice(0, LONGEST_NAME)] : [];
    });
  if (names.length === 0) names.push(...textsIn('className'));
  const [text] = [...textsIn('name', 'text'), ...textsIn('map')];
  return [names.join(', '), text ? `“${text}”` : ''].join(' ').trim();
}
