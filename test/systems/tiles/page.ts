import { createWorld, loadMaps, spawnMap, tileMapPlugin, TileLayer } from 'able-ecs';
import { createPixiBackend } from 'able-ecs/pixi';

let shown;

/** Shows the tile layers of a map, whose files come from the test through `readFile`. */
export async function show(path, isWhole = false) {
  const read = async (url) =>
    Uint8Array.from(atob(await Reflect.get(globalThis, 'readFile')(url)), (letter) => letter.charCodeAt(0));
  const assets = await loadMaps(read, { map: path });
  const { layers } = assets.maps.map.data;
  // The reference pictures have no parallax, objects or image layers.
  if (!isWhole) for (const layer of layers) layer.parallaxX = layer.parallaxY = 1;
  const world = createWorld({ capacity: 2000, kernels: 'portable' });
  tileMapPlugin(world, assets);
  for (const child of world.children(spawnMap(world, 'map'))) {
    if (!isWhole && !(world.has(child, TileLayer) && layers[world.get(child, TileLayer).index].kind === 'tiles'))
      world.despawn(child);
  }
  const backend = shown?.backend ?? (await createPixiBackend());
  document.body.append(backend.element);
  await backend.load(assets);
  shown = { world, backend };
}

export function look(width, height, view, pixelArt) {
  const { world, backend } = shown;
  backend.resize(width, height, 1);
  Object.assign(world.drawList, { pixelArt, background: 0xff00ff });
  Object.assign(world.drawList.view, { surfaceWidth: width, surfaceHeight: height, ...view });
  backend.render(world.draw());
  return backend.element.toDataURL().split(',')[1];
}
