import { rememberBest } from 'able-ecs/dom';
import { definePanel } from '../sandbox/panel.ts';
import { Siege } from './components.ts';

export default definePanel(({ game }) => {
  game.attach(rememberBest('catapult', (world) => world.resource(Siege).best));
});
