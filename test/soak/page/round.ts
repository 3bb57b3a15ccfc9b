import { createSvgBackend } from 'able-ecs';
import { startGame } from 'able-ecs/dom';
import { createInspector } from 'able-ecs/inspector';
import { createPixiBackend } from 'able-ecs/pixi';
import { statsOverlay } from 'able-ecs/stats';

/** Starts a game with every device, plays a moment of it, and destroys it. */
export async function playRound(scene, options, renderer) {
  const game = await startGame(scene, {
    backend: renderer === 'svg' ? createSvgBackend : createPixiBackend,
    world: { options, threads: 2 },
    touch: { stick: 'move', buttons: { jump: 'A' } },
    devices: [statsOverlay()],
  });
  createInspector(game);
  const { world } = game;
  for (const key of ['Enter', 'Space']) world.input.tap(key);
  for (let step = 0; step < 10; step++) game.step();
  window.runFrame();
  const { kernels } = world;
  if (game.error) throw game.error;
  window.track('worlds', world);
  game.destroy();
  return kernels;
}
