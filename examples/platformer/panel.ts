import { touchControls } from 'able-ecs/dom';
import { definePanel } from '../sandbox/panel.ts';

export default definePanel(({ game, stage }) => {
  game.attach(touchControls(stage, { stick: { x: 'run' }, buttons: { jump: 'Jump' } }));
});
