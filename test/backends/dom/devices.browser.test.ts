import { describe, expect, test } from 'vitest';
import { callInPage, screenshot, useBrowser } from '../../support/browser.ts';

const browser = useBrowser();
const PAGE = '/test/backends/dom/devices-page.ts';

async function open(game = {}, options = {}) {
  const page = await browser.open('/blank', { viewport: { width: 400, height: 300 }, ...options });
  await callInPage(page, PAGE, 'start', game);
  return { page, after: (expression) => page.evaluate(`run(), ${expression}`) };
}

describe('keys', () => {
  test('none stays held behind a menu or picker of the browser, unless the page keeps that shut', async () => {
    const { page, after } = await open();
    await page.evaluate(
      `document.body.append(Object.assign(document.createElement('select'), { style: 'position: fixed' }))`,
    );
    const isHeldAfter = async (act) => {
      await page.keyboard.down('KeyD');
      expect(await after("input.held('KeyD')")).toBe(true);
      await act();
      const isHeld = await after("input.held('KeyD')");
      await page.keyboard.up('KeyD');
      return isHeld;
    };
    const rightClick = () => page.mouse.click(200, 20, { button: 'right' });
    expect(await isHeldAfter(() => page.dispatchEvent('select', 'mousedown'))).toBe(false);
    expect(await isHeldAfter(() => page.dispatchEvent('body', 'dragstart'))).toBe(false);
    expect(await isHeldAfter(rightClick)).toBe(false);
    await page.evaluate("addEventListener('contextmenu', (event) => event.preventDefault())");
    expect(await isHeldAfter(rightClick)).toBe(true);
  });

  test('a modifier that the game uses makes no shortcut, and one whose release was lost is let go', async () => {
    const { page, after } = await open();
    await page.evaluate(
      "window.taken = []; addEventListener('keydown', (e) => e.defaultPrevented && taken.push(e.code))",
    );
    for (const chord of ['ControlLeft+KeyS', 'AltLeft+KeyD', 'ControlLeft+KeyF', 'ControlRight+KeyA', 'MetaLeft+KeyW'])
      await page.keyboard.press(chord);
    expect(await page.evaluate('taken')).toEqual(['ControlLeft', 'KeyS', 'AltLeft', 'KeyD', 'ControlLeft']);

    for (const key of ['ShiftLeft', 'ShiftRight']) await page.keyboard.down(key);
    expect(await after("run(5), input.held('ShiftLeft')")).toBe(true);
    await page.keyboard.up('ShiftRight');
    expect(await after("input.held('ShiftLeft')")).toBe(false);
  });
});

test('a touch that is taken away clicks nothing, and leaves other fingers alone', async () => {
  const { page, after } = await open({ touch: { buttons: { shoot: 'Shoot' } } }, { hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  const until = (condition) => page.waitForFunction(`run(), ${condition}`);
  await touch('touchStart', [100, 150], [344, 244]);
  await until("input.held('left') && input.held('right')");
  await touch('touchCancel');
  await until("!input.held('left') && !input.held('right')");
  expect(await after('log.clicks')).toEqual([]);

  await page.evaluate("addEventListener('pointerdown', (event) => (window.first ??= event.pointerId))");
  await touch('touchStart', [100, 150], [300, 150]);
  await until("input.held('left') && input.held('right')");
  const isMenuAllowed = "game.container.dispatchEvent(new MouseEvent('contextmenu', { cancelable: true }))";
  expect(await page.evaluate(isMenuAllowed)).toBe(false);
  await page.evaluate("game.container.dispatchEvent(new PointerEvent('pointercancel', { pointerId: first }))");
  await touch('touchEnd');
  await until("!input.held('right')");
  expect(await after('log.clicks')).toEqual(['right']);
});

describe('gamepads', () => {
  const device = (mapping, axes, held = -1) => ({
    mapping,
    axes,
    buttons: [0, 1].map((i) => ({ pressed: i === held, value: Number(i === held) })),
  });
  const PEDALS = device('', [-1, 1], 0);
  const steering = (page, ...pads) =>
    page.evaluate(`plug(...${JSON.stringify(pads)}), players.map(({ move, fire }) => [move.x, fire.held])`);
  const IDLE = [0, false];

  test('pedals neither steer nor mask a pad, while a pad of unknown layout does steer', async () => {
    const { page } = await open();
    const first = async (...pads) => (await steering(page, ...pads))[0];
    expect(await first(PEDALS)).toEqual(IDLE);
    expect(await first(device('', [0, 1], 0))).toEqual(IDLE);
    expect(await first(PEDALS, device('standard', [0.6 + 1 / 640, 0]))).toEqual([expect.closeTo(0.5), false]);
    expect(await first(PEDALS, null, device('', [0, 0]))).toEqual(IDLE);
    expect(await first(PEDALS, null, device('', [1, 0], 0))).toEqual([1, true]);
  });

  test('pedals take no seat, a pad keeps its own, and unplugging one clicks nothing', async () => {
    const { page, after } = await open({ input: { separateGamepads: true } });
    const [left, right] = [device('standard', [-1, 0], 1), device('standard', [1, 0], 0)];
    expect(await steering(page, PEDALS, left, right)).toEqual([
      [-1, false],
      [1, true],
    ]);
    expect(await after("input.held('left')")).toBe(true);
    expect(await steering(page, null, null, right)).toEqual([IDLE, [1, true]]);
    expect(await after("[input.held('left'), log.clicks]")).toEqual([false, []]);
  });
});

test('sounds do not pile up behind a suspended context, nor in a frame that catches up', async () => {
  const { page, after } = await open();
  const state = (wanted) => page.waitForFunction(`window.audio?.state === '${wanted}'`);
  const wake = async () => {
    await page.evaluate('allow()');
    await page.keyboard.press('KeyX');
    await state('running');
  };
  await page.mouse.click(200, 20);
  await state('suspended');
  await page.evaluate(
    "for (let i = 0; i < 10; i++) sound.play('tone'), sound.playMusic(i % 2 ? 'tone' : 'other', 0), run()",
  );
  await wake();
  expect(await after('peak()')).toBeLessThan(0.001);
  expect(await after('log.starts.splice(0)')).toEqual(['music']);

  await page.evaluate("window.stop = game.beforeStep.connect(() => sound.play('tone')); clock.advance(4 / 60); stop()");
  expect(await after('log.starts')).toEqual(['effect']);
  expect(await after('peak()')).toBeGreaterThan(0.03);

  await page.evaluate('allow(false), audio.suspend()');
  await page.waitForFunction('game.speaker.voices === 0');
  await wake();
  expect(await after('peak()')).toBeLessThan(0.001);
});

test('the loop rests while the window is left, and the best score outlasts a restore and a reload', async () => {
  const { page, after } = await open();
  const pausedAfter = (type) => page.evaluate(`dispatchEvent(new Event('${type}')), game.paused`);
  await page.evaluate('game.attach(pauseOnBlur())');
  expect([await pausedAfter('blur'), await pausedAfter('focus')]).toEqual([true, false]);
  await page.evaluate('game.paused = true');
  expect([await pausedAfter('blur'), await pausedAfter('focus')]).toEqual([true, true]);

  await page.evaluate(
    'game.paused = false; const early = world.snapshot(); log.score = 70; run(); log.score = 5; world.restore(early)',
  );
  expect(await after("input.value('Best')")).toBe(70);
  await page.reload();
  await callInPage(page, PAGE, 'start');
  expect(await after("input.value('Best')")).toBe(70);
});

test('a screen that fills takes the shape of the window, and is never scaled below its minimum', async () => {
  const picture = { width: 200, height: 100, fill: true, minScale: 1.5, background: 0x3366aa };
  const { page, after } = await open({ picture });
  const size = '[able.screenWidth(world), able.screenHeight(world)]';
  expect(await after(size)).toEqual([200, 150]);
  await page.setViewportSize({ width: 240, height: 600 });
  await expect.poll(() => after(size)).toEqual([160, 400]);
  const pixels = await screenshot(page);
  expect([pixels.at(0, 0), pixels.at(239, 599)]).toEqual([0x3366aa, 0x3366aa]);
  await page.mouse.click(15, 300);
  expect(await after('[input.pointer().screenX, input.pointer().screenY, log.clicks]')).toEqual([10, 200, ['left']]);
});

test('a destroyed pixi back end leaves no listener on what all renderers share', async () => {
  const [first, ...later] = await callInPage(await browser.open(), PAGE, 'listenersLeftByPixi');
  expect(later).toEqual([first, first]);
});
