import { Animated, animationPlugin, createSvgBackend, defineScene, picturePlugin, Position, Sprite } from 'able-ecs';
import { loadAtlas } from 'able-ecs/formats';
import { createPixiBackend } from 'able-ecs/pixi';

/** Shows two sprites of one animation, a frame apart. The page fetches the files by relative paths. */
export async function show(kind) {
  const scene = defineScene(
    'packs',
    (world) => {
      picturePlugin(world, { pixelArt: true });
      animationPlugin(world);
      for (const speed of [0, 1]) {
        const sprite = Sprite({ image: 'hero', width: 40, height: 40 });
        world.spawn(sprite, Position({ x: 20 + 40 * speed, y: 20 }), Animated({ tag: 'walk', speed }));
      }
    },
    { assets: async (read) => ({ images: { hero: await loadAtlas('packs/a.json', read) } }) },
  );
  const assets = await scene.loadAssets();
  const world = scene.createWorld({ assets });
  for (let i = 0; i < 8; i++) world.step(1 / 60);
  const backend = kind === 'pixi' ? await createPixiBackend() : createSvgBackend();
  document.body.replaceChildren(backend.element);
  await backend.load(assets);
  backend.resize(80, 40, 1);
  Object.assign(world.drawList.view, { surfaceWidth: 80, surfaceHeight: 40 });
  backend.render(world.draw());
}
