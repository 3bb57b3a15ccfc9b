import { recordReplay, warningPlugin } from 'able-ecs';
import { download, startGame } from 'able-ecs/dom';
import { createPixiBackend } from 'able-ecs/pixi';
import { attachPage } from './page.ts';
import scene from './scene.ts';

void startGame(scene, { backend: createPixiBackend, world: { seed: Date.now() } }).then((game) => {
  attachPage(game, game.container, game.speaker);
  if (!import.meta.env.DEV) return;
  // Tells the browser's console of a forgotten plugin or component.
  warningPlugin(game.world);
  // F8 downloads what has been played so far, for `npm run bench`.
  const recording = recordReplay(game.world, { hashEvery: 60 });
  onkeydown = ({ code }) => {
    if (code === 'F8') download('play.replay', recording.bytes());
  };
});
