import { rememberBest, touchControls } from 'able-ecs/dom';
import { definePanel } from '../sandbox/panel.ts';
import { Night } from './components.ts';

export default definePanel(({ game, stage }) => {
  game.attach(touchControls(stage, { stick: 'move', buttons: { flash: 'Flash' } }));
  game.attach(rememberBest('swarm', (world) => world.resource(Night).best));
});
