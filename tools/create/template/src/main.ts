import { warningPlugin } from 'able-ecs';
import { startGame } from 'able-ecs/dom';
import { createPixiBackend } from 'able-ecs/pixi';
import scene from './scene.ts';

void startGame(scene, { backend: createPixiBackend, world: { seed: Date.now() } }).then((game) => {
  // Tells the browser's console of a forgotten plugin or component.
  if (import.meta.env.DEV) warningPlugin(game.world);
});
