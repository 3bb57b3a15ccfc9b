import { defineSystem } from 'able-ecs';
import { standUpright } from '../../sandbox/small-screen.ts';
import { Cat } from '../components.ts';
import { NIGHT, RED } from './theme.ts';

const FUR = { color: 0xf3ead9 };
const EARS = [-21, -4, -20, -29, -5, -16, 5, -16, 20, -29, 21, -4];
const INK = { color: NIGHT, strokeWidth: 0 };
const NOSE = { color: RED };
const WHISKER = { color: 0xf3ead9, strokeWidth: 2 };

/** Draws the cat's face. */
export const drawCat = defineSystem('drawCat', (world) => {
  const list = world.drawList;
  const cat = world.resource(Cat);
  return () => {
    const x = Math.round(cat.x);
    const y = Math.round(cat.y + 2 * Math.sin(30 * cat.stroll));
    const ears = list.polygon(EARS, x, y, FUR);
    list.ellipse(x, y, 46, 38, FUR);
    for (let side = -1; side <= 1; side += 2) {
      list.ellipse(x + 9 * side, y - 2, 6, 9, INK);
      list.line(x + 20 * side, y + 4, x + 34 * side, y + 1, WHISKER);
      list.line(x + 19 * side, y + 8, x + 33 * side, y + 11, WHISKER);
    }
    list.ellipse(x, y + 7, 7, 5, NOSE);
    standUpright(list, ears);
  };
});
