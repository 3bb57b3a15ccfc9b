import { createWorld, definePrefab, MapObject, TileMap } from 'able-ecs';
import { expect, test } from 'vitest';
import { nameOf } from '../../../tools/inspector/describe-entity.ts';

test('the parts of a map are named by their prefab or class, and by their name or map', () => {
  const world = createWorld({ capacity: 4 });
  const parts = [
    world.spawn(TileMap({ map: 'game/Cellar' })),
    world.spawn(MapObject({ className: 'coin' })),
    world.spawn(MapObject({ className: 'Door', name: 'back' })),
    world.spawn(definePrefab('Bat', []), MapObject({ className: 'Bat' })),
  ];
  expect(parts.map((part) => nameOf(world, part))).toEqual(['“game/Cellar”', 'coin', 'Door “back”', 'Bat']);
});
