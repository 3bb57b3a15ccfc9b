import { defineSystem } from 'able-ecs';
import { LEVELS } from './assets.ts';
import { FULL_HEARTS, Progress } from './components.ts';
import { CREAM, FONT, INK } from './menu.ts';

const LABEL = { screen: true, font: FONT, size: 11, bold: true, color: CREAM, strokeColor: INK };
const ICON = { screen: true };
const LOST_HEART = { screen: true, color: 0x44446a };
const LEVEL_NAMES = LEVELS.map((_, level) => `Level ${level + 1} of ${LEVELS.length}`);

/** Shows the hearts, the coins, the level and the score. */
export const drawHud = defineSystem('drawHud', (world) => {
  const list = world.drawList;
  const progress = world.resource(Progress);
  const [heart, coin] = [0, 1].map((frame) => list.images.frame('icons', frame));
  // Only so that a frame builds no string while the score stays the same.
  const score = { points: -1, text: '' };

  function drawLabel(text: string, x: number, y = 14): number {
    const label = list.text(text, x, y, LABEL);
    list.strokeWidth[label] = 2.5;
    return label;
  }

  return () => {
    const { width } = list.view;
    if (score.points !== progress.score) score.text = `Score ${progress.score}`;
    score.points = progress.score;
    for (let i = 0; i < FULL_HEARTS; i++) list.sprite(heart, 14 + 13 * i, 14, i < progress.hearts ? ICON : LOST_HEART);
    list.sprite(coin, 78, 14, ICON);
    const left = drawLabel(String(progress.coins), 87);
    const isNarrow = width < 340;
    const middle = drawLabel(LEVEL_NAMES[progress.level], isNarrow ? 8 : width >> 1, isNarrow ? 30 : 14);
    if (isNarrow) list.anchorX[middle] = 0;
    const right = drawLabel(score.text, width - 34);
    list.anchorX[left] = 0;
    list.anchorX[right] = 1;
  };
});
