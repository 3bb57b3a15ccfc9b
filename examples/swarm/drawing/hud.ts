import { defineSystem, states } from 'able-ecs';
import { Flow, Hero, Night } from '../components.ts';
import { FONT, GOLD, PALE } from '../menu.ts';
import { RECHARGE_SECONDS } from '../systems/flash.ts';
import { MOST_HEARTS } from '../upgrades.ts';

const EMPTY = 0x272d5c;
const PLATE = { screen: true, color: 0x0b0e24, radius: 18 };
const LABEL = { screen: true, font: FONT, size: 18, color: PALE, anchorX: 0 };
const CLOCK = { screen: true, font: FONT, size: 34, bold: true, anchorX: 1 };
const SCORE = { ...CLOCK, color: GOLD };
const WARNING = { screen: true, font: FONT, size: 28, bold: true, strokeColor: 0x0b0e24, strokeWidth: 6 };
const HEART = { screen: true, color: 0xff5d8f };
const LOST_HEART = { screen: true, color: EMPTY };
const BAR = { screen: true, anchorX: 0, radius: 5, color: EMPTY };
const BAR_WIDTH = 126;
/** On a narrower screen, the clock stands below the score. */
const WIDE = 840;

/** Shows the hearts, the dew, the flash's charge, the time until dawn and the score. */
export const drawHud = defineSystem('drawHud', (world) => {
  const list = world.drawList;
  const heroes = world.query(Hero);
  const night = world.resource(Night);
  const flow = states(world, Flow);
  // Only so that a frame builds no string while the time stays the same.
  const clock = { seconds: -1, text: '' };

  function drawPlate(x: number, y: number, width: number, height: number): void {
    const plate = list.rectangle(x, y, width, height, PLATE);
    list.alpha[plate] = 0.85;
  }

  /** `filled` is in whole pixels. */
  function drawBar(label: string, y: number, filled: number, color: number): void {
    list.text(label, 36, y, LABEL);
    list.rectangle(92, y, BAR_WIDTH, 10, BAR);
    if (filled <= 0) return;
    const bar = list.rectangle(92, y, Math.min(BAR_WIDTH, filled), 10, BAR);
    list.color[bar] = color;
  }

  function clockText(seconds: number): string {
    if (clock.seconds !== seconds) clock.text = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
    clock.seconds = seconds;
    return clock.text;
  }

  return () => {
    const hero = heroes.first === null ? null : world.ref(heroes.first, Hero);
    const charge = hero === null ? 0 : 1 - hero.recharge / RECHARGE_SECONDS;
    drawPlate(127, 76, 214, 112);
    for (let i = 0; i < MOST_HEARTS; i++) {
      list.sprite('heart', 51 + 38 * i, 48, hero !== null && i < hero.hearts ? HEART : LOST_HEART);
    }
    drawBar('Dew', 84, ((BAR_WIDTH * night.dew) / night.dewNeeded) | 0, 0x5dffb0);
    drawBar('Flash', 110, (BAR_WIDTH * charge) | 0, charge < 1 ? 0x8a7d45 : GOLD);

    const { width, height } = list.view;
    if (hero !== null && hero.chill > 0 && flow.current === 'play')
      list.text('Back to the eye!', width >> 1, (height >> 1) + 90, WARNING);
    const x = width < WIDE ? width - 195 : width >> 1;
    const y = width < WIDE ? 116 : 50;
    drawPlate(x, y, 210, 60);
    list.text('Dawn in', x - 85, y + 2, LABEL);
    list.text(clockText(Math.max(0, Math.ceil(night.length - night.elapsed))), x + 85, y, CLOCK);
    drawPlate(width - 195, 50, 210, 60);
    list.text('Score', width - 280, 52, LABEL);
    list.text(String(night.score), width - 110, 50, SCORE);
  };
});
