import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { callInPage, screenshot, useBrowser, type OpenOptions } from '../../support/browser.ts';

const browser = useBrowser();
const start = (page: Page, options = {}) => callInPage(page, '/test/backends/dom/page.ts', 'start', options);
const until = (page: Page, condition: string) => page.waitForFunction(condition, null, { timeout: 30_000 });
const shot = (page: Page, name: string) => screenshot(page, process.env.SHOTS && `${process.env.SHOTS}/${name}.png`);
const PRESSES = "seen.filter((event) => event.type === 'button' && event.down).map((event) => event.name)";

async function open(options: OpenOptions = {}, game = {}) {
  const page = await browser.open('/blank', options);
  await start(page, game);
  return page;
}

test('keys steer, except in a field, on a control or in a pause; mapped ones do not scroll; blur releases', async () => {
  const page = await open();
  await page.evaluate("window.kept = []; addEventListener('keydown', (e) => e.defaultPrevented && kept.push(e.code))");
  for (const key of ['Space', 'q']) await page.keyboard.press(key);
  await page.locator('#field').pressSequentially('a d');
  for (const key of ['Space', 'w']) await page.locator('button').press(key);
  await page.evaluate('game.paused = true');
  await page.keyboard.press('s');
  await page.keyboard.down('ArrowRight');
  await page.evaluate('game.paused = false');
  await until(page, 'controls.move.x === 1');
  expect(await page.evaluate(PRESSES)).toEqual(['Space', 'KeyQ', 'KeyW', 'ArrowRight']);
  expect(await page.evaluate('kept')).toEqual(['Space', 'KeyW', 'KeyS', 'ArrowRight']);
  expect(await page.inputValue('#field')).toBe('a d');
  await page.evaluate("dispatchEvent(new Event('blur'))");
  await until(page, 'controls.move.x === 0');
});

test('the mouse passes through the letterbox and the camera, and drags beyond the picture', async () => {
  const page = await open();
  // The screen is scaled by 2, and starts at 20, 70 of the page.
  await page.mouse.move(120, 170);
  await page.mouse.down();
  await until(page, 'input.pointer().held');
  expect(await page.evaluate('input.pointer()')).toMatchObject({ x: 1050, y: 50, screenX: 50, screenY: 50 });
  await page.evaluate('game.world.drawList.view.x = 2000');
  await until(page, 'input.pointer().x === 2050');
  await page.mouse.move(620, 170);
  await page.mouse.up();
  await until(page, '!input.pointer().held && input.pointer().screenX === 300');
  await page.mouse.click(120, 170, { button: 'right' });
  await page.mouse.wheel(0, 30);
  await until(page, "seen.some((event) => event.type === 'wheel' && event.y === 30)");
  expect(await page.evaluate(PRESSES)).toEqual(['MouseRight']);
});

test('fingers work the stick, a button and two pointers at once; a gamepad steers until it is unplugged', async () => {
  const page = await open({ hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchEnd', points: number[][]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  await touch('touchStart', [
    [150, 240],
    [364, 264],
    [220, 100],
    [320, 120],
  ]);
  await until(page, 'controls.move.x === 1 && controls.jump.held && input.pointer(1).held');
  expect(await page.evaluate('[input.pointer(0).screenX, input.pointer(1).screenX]')).toEqual([100, 150]);
  await shot(page, 'touch');
  await touch('touchEnd', []);
  await until(page, '!controls.move.x && !controls.jump.held && !input.pointer(0).held && !input.pointer(1).held');

  await page.evaluate(`
    window.pad = { index: 1, connected: true, axes: [0.01, -1], buttons: [{ pressed: true, value: 1 }] };
    navigator.getGamepads = () => [null, pad];
    dispatchEvent(new Event('gamepadconnected'))`);
  await until(page, "controls.move.y === -1 && input.held('GamepadA')");
  await page.evaluate('pad = null');
  await until(page, "controls.move.y === 0 && !input.held('GamepadA')");
});

test('the canvas follows the window and the pixel ratio, another back end takes over, and nothing is left', async () => {
  const page = await open({ viewport: { width: 500, height: 300 } }, { pixi: true, fullWindow: true });
  await until(page, "document.querySelector('canvas').width === 500 && game.steps > 30");
  expect((await shot(page, 'window')).at(250, 150)).toBe(0x3366aa);
  await expect.poll(() => page.locator('[data-able-stats] canvas:visible').count()).toBe(5);
  const session = await page.context().newCDPSession(page);
  const metrics = { width: 300, height: 200, deviceScaleFactor: 2, mobile: false };
  await session.send('Emulation.setDeviceMetricsOverride', metrics);
  await until(page, 'game.backend.element.width === 600 && game.backend.element.clientWidth === 300');
  await page.evaluate('game.setBackend(createSvgBackend())');
  await until(page, "document.querySelector('svg circle, svg ellipse')?.ownerSVGElement.clientWidth === 300");

  const listeners = async () => {
    const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
    const found = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId! });
    return found.listeners.filter(({ type }) => /^(key|blur|gamepad)/.test(type)).length;
  };
  expect(await listeners()).toBeGreaterThan(0);
  await page.evaluate('game.destroy()');
  expect([await listeners(), await page.evaluate('document.body.innerHTML')]).toEqual([0, '']);
});

test('sound waits for a gesture, loops its music once, keeps to its voices, and closes with the game', async () => {
  // Playwright's own calls count as gestures.
  const script = `const activation = { hasBeenActive: false };
    Object.defineProperty(navigator, 'userActivation', { value: activation });
    addEventListener('pointerdown', () => (activation.hasBeenActive = true), true);`;
  const page = await open({ prepare: (opened) => opened.addInitScript(script) });
  await page.evaluate("sound.playMusic('tone'); sound.play('tone'); game.step()");
  expect(await page.evaluate('[contexts.length, game.speaker.voices]')).toEqual([0, 0]);
  await page.mouse.click(100, 100);
  await until(page, "contexts[0]?.state === 'running' && loops.length > 0");
  const playMany = "for (let i = 0; i < 30; i++) { sound.play('tone'); game.step() } game.speaker.voices";
  expect(await page.evaluate(`game.speaker.muted = true; ${playMany}`)).toBe(0);
  expect(await page.evaluate(`game.speaker.muted = false; ${playMany}`)).toBe(24);
  expect(await page.evaluate('loops.map((loop) => loop.buffer.duration)')).toEqual([60]);
  await page.evaluate('game.destroy()');
  await until(page, "contexts.length === 1 && contexts[0].state === 'closed'");
});

test('the page says why a game did not start, or stopped', async () => {
  const page = await browser.open('/blank', { allowErrors: /404|broken/ });
  await page.route(/gone\.wav/, (route) => route.fulfill({ status: 404 }));
  await expect(start(page, { missing: true })).rejects.toThrow(/gone\.wav/);
  await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/could not start.*<b>gone\.wav.*404/);
  await shot(page, 'failure');

  await start(page);
  await page.evaluate("game.world.addSystem(defineSystem('bad', () => () => { throw new Error('broken') }))");
  await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/stopped.*bad.*broken/);

  await page.evaluate('game.destroy(); HTMLCanvasElement.prototype.getContext = () => null; 0');
  await expect(start(page, { pixi: true })).rejects.toThrow(/WebGL/);
  await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/no WebGL/);
});
