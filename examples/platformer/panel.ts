import { rememberBest, touchControls } from 'able-ecs/dom';
import { definePanel } from '../sandbox/panel.ts';
import { Progress } from './components.ts';

export default definePanel(({ game, stage }) => {
  game.attach(touchControls(stage, { stick: { x: 'run' }, buttons: { drop: 'Drop', jump: 'Jump' } }));
  game.attach(rememberBest('platformer', (world) => world.resource(Progress).best));
});
