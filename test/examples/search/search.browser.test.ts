import { expect, test } from 'vitest';
import { BOARD_TOP, boardLeft, CELL, HEIGHT, WIDTH } from '../../../examples/search/layout.ts';
import { colorDistance, screenshot, useBrowser } from '../../support/browser.ts';
import { holdFrames, inScene, openScene } from '../sandbox/open-scene.ts';

const browser = useBrowser();
const WALL = 0x3a4870;
const GOLD = 0xffc247;

test('the mouse drags the goal and builds a wall, on all three boards at once', async () => {
  const page = await openScene(browser, 'search', { prepare: holdFrames, viewport: { width: 1200, height: 700 } });
  await page.keyboard.press('Alt+P');
  await page.getByRole('button', { name: 'Open field' }).click();
  const stage = page.locator('#stage');
  const box = await stage.boundingBox();
  const zoom = Math.min(box.width / WIDTH, box.height / HEIGHT);
  const onStage = (board, column, row) => [
    box.width / 2 + (boardLeft(board) + (column + 0.5) * CELL - WIDTH / 2) * zoom,
    box.height / 2 + (BOARD_TOP + (row + 0.5) * CELL - HEIGHT / 2) * zoom,
  ];
  async function drag(from, to) {
    await page.mouse.move(box.x + from[0], box.y + from[1]);
    await page.mouse.down();
    await page.mouse.move(box.x + to[0], box.y + to[1]);
    await page.mouse.up();
    await inScene(page, 'game.step(), game.draw()');
  }

  await drag(onStage(2, 15, 29), onStage(2, 10, 20));
  await drag(onStage(0, 2, 15), onStage(0, 14, 15));
  const pixels = await screenshot(stage);
  for (const board of [0, 1, 2]) {
    expect(colorDistance(pixels.at(...onStage(board, 8, 15)), WALL)).toBeLessThan(6);
    expect(colorDistance(pixels.at(...onStage(board, 10.47, 20)), GOLD)).toBeLessThan(60);
  }
});
