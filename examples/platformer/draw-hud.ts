import { defineSystem } from 'able-ecs';
import { LEVELS } from './assets.ts';
import { FULL_HEARTS, Progress } from './components.ts';
import { CREAM, FONT, INK } from './menu.ts';

const LABEL = { screen: true, font: FONT, size: 11, bold: true, color: CREAM, strokeColor: INK, strokeWidth: 2.5 };

export const drawHud = defineSystem('drawHud', (world) => {
  const list = world.drawList;
  const progress = world.resource(Progress);
  const [heart, coin] = [0, 1].map((frame) => list.images.frame('icons', frame));

  return () => {
    const { width } = list.view;
    for (let i = 0; i < FULL_HEARTS; i++) {
      list.sprite(heart, 14 + 13 * i, 14, { screen: true, color: i < progress.hearts ? 0xffffff : 0x44446a });
    }
    list.sprite(coin, 78, 14, { screen: true });
    list.text(String(progress.coins), 87, 14, { ...LABEL, anchorX: 0 });
    list.text(`Level ${progress.level + 1} of ${LEVELS.length}`, width / 2, 14, LABEL);
    list.text(`Score ${progress.score}`, width - 32, 14, { ...LABEL, anchorX: 1 });
  };
});
