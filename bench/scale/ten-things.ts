import * as able from 'able-ecs';

const { Position } = able;

/** An empty layer named Rock, of a map named mine. */
export function emptyMap(columns: number, rows: number): Promise<able.MapAssets> {
  const file = `<map orientation="orthogonal" width="${columns}" height="${rows}" tilewidth="16" tileheight="16">
    <tileset firstgid="1" tilewidth="16" tileheight="16"><image source="rock.png" width="16" height="16"/></tileset>
    <layer name="Rock"><data encoding="csv">${Array.from({ length: columns * rows }, () => 0).join()}</data></layer></map>`;
  return able.loadMaps(() => Promise.resolve(new TextEncoder().encode(file)), { mine: 'mine.tmx' });
}

/** A world with every plugin of the main entry, and ten entities that keep them busy. It has been stepped and drawn. */
export async function tenThings(capacity: number): Promise<able.World> {
  const world = able.createWorld({ capacity });
  able.gamePlugin(world, { maps: await emptyMap(4, 4) });
  const { effectsPlugin, letteringPlugin, parameterPlugin, shakePlugin, taskPlugin, timePlugin, widgetPlugin } = able;
  for (const plugin of [
    effectsPlugin,
    letteringPlugin,
    parameterPlugin,
    shakePlugin,
    taskPlugin,
    timePlugin,
    widgetPlugin,
  ])
    plugin(world);
  able.warningPlugin(world);
  able.states(world, able.defineStates(['play']));
  able.spawnMap(world, 'mine');
  const box = able.Collider({ width: 8, height: 8 });
  const floor = world.spawn(able.Solid, able.Collider({ width: 400, height: 10 }), Position({ y: 20 }));
  for (let x = 0; x < 60; x += 20) world.spawn(able.ArcadeBody, box, able.Circle({ radius: 4 }), Position({ x }));
  world.setParent(world.spawn(able.Caption({ text: 'ten' }), Position), floor);
  world.spawn(able.Sprite, able.Blend({ mode: 'add' }), Position);
  able.queueTasks(world, world.spawn(able.Camera), able.wait(1e9));
  able.tween(world, floor, Position, { x: 5 }, { seconds: 1e9 });
  world.step(1 / 60);
  world.draw();
  return world;
}
