// Runs in the browser.
import { ButtonClicked, Camera, createGame, createManualClock, events } from 'able-ecs';
import { domInput } from 'able-ecs/dom';
import { createPixiBackend } from 'able-ecs/pixi';
import { showcase } from './showcase.ts';

export async function start() {
  const assets = await showcase.loadAssets();
  const world = showcase.createWorld({ assets });
  const backend = await createPixiBackend();
  await backend.load(assets);
  document.body.style.margin = '0';
  document.body.append(backend.element);
  backend.resize(innerWidth, innerHeight);
  const game = createGame(world, { backend, clock: createManualClock(), devices: [domInput(document.body)] });
  const clicks = [];
  window.advance = (steps) => {
    for (let i = 0; i < steps; i++) {
      game.step();
      for (const { name } of events(world, ButtonClicked)) clicks.push(name);
    }
    game.draw();
    return { clicks, stickX: world.input.value('StickX'), ...world.get(world.query(Camera).first, Camera) };
  };
}
