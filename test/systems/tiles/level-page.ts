import { createWorld, loadMaps, spawnMap, tileMapPlugin } from 'able-ecs';
import { createPixiBackend } from 'able-ecs/pixi';

let backend;

/** A picture of the levels of an LDtk project, each at its place. Its files come from the test through `readFile`. */
export async function picture(path, width, height, view) {
  const read = async (url) =>
    Uint8Array.from(atob(await Reflect.get(globalThis, 'readFile')(url)), (letter) => letter.charCodeAt(0));
  const assets = await loadMaps(read, { [path]: path });
  const world = createWorld({ capacity: 2000, kernels: 'portable' });
  tileMapPlugin(world, assets);
  for (const [name, { data }] of Object.entries(assets.maps))
    spawnMap(world, name, { x: data.place.x, y: data.place.y });
  backend ??= await createPixiBackend();
  await backend.load(assets);
  backend.resize(width, height, 1);
  Object.assign(world.drawList, { pixelArt: true, background: 0xff00ff });
  Object.assign(world.drawList.view, { surfaceWidth: width, surfaceHeight: height, ...view });
  backend.render(world.draw());
  return backend.element.toDataURL().split(',')[1];
}
