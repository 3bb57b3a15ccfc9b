import { defineSystem } from 'able-ecs';
import { Hero, Night } from '../components.ts';
import { FONT, GOLD, PALE } from '../menu.ts';
import { RECHARGE_SECONDS } from '../systems/flash.ts';
import { MOST_HEARTS } from '../upgrades.ts';

const PLATE = { screen: true, color: 0x0b0e24, alpha: 0.85, radius: 18 };
const LABEL = { screen: true, font: FONT, size: 16, color: PALE, anchorX: 0 };
const FIGURE = { screen: true, font: FONT, size: 34, bold: true };
const BAR_WIDTH = 130;

/** Shows the hearts, the dew, the flash's charge, the time until dawn and the score. */
export const drawHud = defineSystem('drawHud', (world) => {
  const list = world.drawList;
  const heroes = world.query(Hero);
  const night = world.resource(Night);

  function drawBar(label: string, y: number, share: number, color: number): void {
    const style = { screen: true, anchorX: 0, radius: 5 };
    list.text(label, 36, y, LABEL);
    list.rectangle(88, y, BAR_WIDTH, 10, { ...style, color: 0x272d5c });
    if (share > 0) list.rectangle(88, y, BAR_WIDTH * Math.min(1, share), 10, { ...style, color });
  }

  return () => {
    const { hearts = 0, recharge = RECHARGE_SECONDS } = world.tryGet(heroes.first, Hero) ?? {};
    list.rectangle(127, 76, 214, 112, PLATE);
    for (let i = 0; i < MOST_HEARTS; i++)
      list.sprite('heart', 51 + 38 * i, 48, { screen: true, color: i < hearts ? 0xff5d8f : 0x272d5c });
    drawBar('Dew', 84, night.dew / night.dewNeeded, 0x5dffb0);
    drawBar('Flash', 110, 1 - recharge / RECHARGE_SECONDS, recharge > 0 ? 0x8a7d45 : GOLD);

    const { width } = list.view;
    const left = Math.max(0, Math.ceil(night.length - night.elapsed));
    list.rectangle(width / 2, 50, 230, 60, PLATE);
    list.text('Dawn in', width / 2 - 92, 52, LABEL);
    list.text(`${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')}`, width / 2 + 92, 50, {
      ...FIGURE,
      anchorX: 1,
    });
    list.rectangle(width - 195, 50, 210, 60, PLATE);
    list.text('Score', width - 280, 52, LABEL);
    list.text(String(night.score), width - 110, 50, { ...FIGURE, color: GOLD, anchorX: 1 });
  };
});
