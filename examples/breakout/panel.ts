import { rememberBest } from 'able-ecs/dom';
import { definePanel } from '../sandbox/panel.ts';
import { Score } from './score.ts';

export default definePanel(({ game }) => {
  game.attach(rememberBest('breakout', (world) => world.resource(Score).best));
});
