import {
  arrange,
  Button,
  ButtonClicked,
  Caption,
  Circle,
  defineStates,
  events,
  Fillable,
  hudPlugin,
  HudState,
  Layer,
  Layout,
  LayoutItem,
  loadWorld,
  Menu,
  menuGuard,
  Panel,
  Position,
  Rectangle,
  saveWorld,
  Slider,
  states,
  TextBox,
  textPlugin,
  Toggle,
  ValueChanged,
  warningPlugin,
  widgetPlugin,
} from 'able-ecs';
import { describe, expect, test } from 'vitest';
import { entitiesAt } from '../../../tools/inspector/picture/entities-at.ts';
import { drawn, run, worldWith } from '../../support/stage.ts';
import { optionsScreen } from './options-screen.ts';

const round = (value) => Math.round(value * 100) / 100 + 0;
const placeOf = (world, entity) => Object.values(world.get(entity, Position)).map(round);
const boxOf = ({ x, y, width, height, anchorX, anchorY }) =>
  [x - anchorX * width, y - anchorY * height, width, height].map(round);
const block = (world, width, height) => world.spawn(Rectangle({ width, height }));

describe('layouts', () => {
  test.for([
    [{ gap: 4, padding: 5 }, [0, -12], [0, 7], [50, 44]],
    [{ align: 0, anchorX: 0, anchorY: 0 }, [10, 5], [20, 20], [40, 30]],
    [{ direction: 'row', gap: 2, align: 1, anchorX: 1, anchorY: 1 }, [-52, -5], [-20, -10], [62, 20]],
    [{ direction: 'row', minWidth: 100, justify: 'spread' }, [-40, 0], [30, 0], [100, 20]],
    [{ direction: 'row', minWidth: 100, justify: 'end' }, [0, 0], [30, 0], [100, 20]],
  ])('%j', ([values, first, second, [width, height]]) => {
    const world = worldWith(widgetPlugin);
    const children = [block(world, 20, 10), block(world, 40, 20)];
    const layout = arrange(world, world.spawn(Layout(values)), children);
    for (const steps of [0, 2]) {
      run(world, steps);
      expect(children.map((child) => placeOf(world, child))).toEqual([first, second]);
      expect(world.get(layout, Layout)).toMatchObject({ width, height });
    }
  });

  test('children that come, go, grow or are switched off move the rest', () => {
    const world = worldWith(widgetPlugin);
    const [late, a, b] = [block(world, 10, 10), world.spawn(Circle({ radius: 5 })), block(world, 10, 10)];
    const column = arrange(world, world.spawn(Layout({ anchorY: 0 }), Layer({ index: 7 })), [a, b]);
    const after = (act) => (act(), run(world, 1), placeOf(world, late)[1]);
    expect(after(() => world.setParent(late, column))).toBe(25);
    expect(world.get(late, Layer).index).toBe(7);
    expect(after(() => world.set(b, Rectangle, { height: 30 }))).toBe(45);
    expect(after(() => world.disable(a))).toBe(35);
    expect(after(() => world.disable(b, LayoutItem))).toBe(5);
    expect(after(() => world.enable(a))).toBe(15);
    expect(after(() => world.set(late, LayoutItem, { order: -1 }))).toBe(5);
  });

  test('wrapped text makes room for its lines, and plates are drawn parents first', () => {
    const world = worldWith(widgetPlugin, textPlugin);
    const text = world.spawn(Caption({ text: 'aaaa bbbb', font: 'monospace' }), TextBox({ width: 50 }));
    const inner = arrange(world, world.spawn(Layout({ padding: 1 }), Fillable), [text]);
    arrange(world, world.spawn(Layout({ padding: 2, anchorX: 0, anchorY: 0 }), Fillable), [inner]);
    expect(drawn(world).slice(0, 2).map(boxOf)).toEqual([
      [0, 0, 56, 46],
      [2, 2, 52, 42],
    ]);
  });

  test('a bad call changes nothing', () => {
    const world = worldWith(widgetPlugin);
    const [layout, child, gone] = [world.spawn(Layout), world.spawn(), world.spawn()];
    world.despawn(gone);
    const hash = world.hash();
    expect(() => arrange(world, child, [])).toThrow(/has a Layout/);
    expect(() => arrange(world, layout, [child, layout])).toThrow(/without the layout/);
    expect(() => arrange(world, layout, [child, gone])).toThrow();
    expect(world.hash()).toBe(hash);
  });
});

describe('panels', () => {
  function panel(values, ...more) {
    const world = worldWith(widgetPlugin, textPlugin);
    const frames = [
      { name: 'turned', x: 40, y: 0, width: 10, height: 8, rotated: true, trim: { x: 2, y: 4, width: 12, height: 12 } },
    ];
    const slices = { tab: { frame: 0, x: 2, y: 4, width: 10, height: 8, borders: [3, 0, 3, 0] } };
    world.drawList.images.add('ui', { width: 60, height: 30, frames, slices });
    world.spawn(Panel({ image: 'ui', ...values }), ...more);
    const list = world.draw();
    const parts = Array.from(list.source.subarray(0, list.count), (id) => list.images.frames[id].part);
    return { boxes: drawn(world).map(boxOf), parts: parts.map(({ x, y, width, height }) => [x, y, width, height]) };
  }

  test('corners keep their size, and the rest stretches', () => {
    const { boxes, parts } = panel(
      { left: 1, top: 2, right: 3, bottom: 4, scale: 2 },
      Rectangle({ width: 100, height: 40 }),
    );
    expect([0, 4, 8].map((piece) => [boxes[piece], parts[piece]])).toEqual([
      [
        [-50, -20, 2, 4],
        [0, 0, 1, 2],
      ],
      [
        [-48, -16, 92, 28],
        [1, 2, 56, 24],
      ],
      [
        [44, 12, 6, 8],
        [57, 26, 3, 4],
      ],
    ]);
  });

  test('corners shrink in a small box, and borders too wide for the image are refused', () => {
    expect(panel({}, Rectangle({ width: 20, height: 40 })).boxes[0]).toEqual([-10, -20, 10, 5]);
    expect(() => panel({ left: 40, right: 40 }, Rectangle)).toThrow(/60 × 30/);
    expect(() => panel({ frame: 'nope' }, Rectangle)).toThrow(/"nope"/);
  });

  test('a slice of a trimmed, turned frame brings its borders', () => {
    expect(panel({ frame: 'tab' }, Rectangle({ width: 30, height: 8 })).parts).toEqual([
      [40, 0, 3, 8],
      [40, 3, 4, 8],
      [40, 7, 3, 8],
    ]);
  });

  test('without a rectangle it backs its caption', () => {
    const { boxes } = panel({}, Caption({ text: 'a', anchorX: 0, anchorY: 0 }), TextBox({ width: 80, padding: 10 }));
    expect([boxes[0], boxes[8]]).toEqual([
      [-10, -10, 20, 10],
      [70, 20, 20, 10],
    ]);
  });
});

describe('menus', () => {
  function open() {
    const world = worldWith();
    const screen = optionsScreen(world, Fillable);
    const heard = [];
    function after(act, steps = 1) {
      act(world.input);
      for (let step = 0; step < steps; step++) {
        run(world, 1);
        for (const { name, value } of events(world, ValueChanged)) heard.push(`${name} ${value}`);
        for (const { name } of events(world, ButtonClicked)) if (!/volume|shake/.test(name)) heard.push(name);
      }
      return world.tryGet(world.resource(HudState).focus, Button)?.name;
    }
    const tap = (key) => after((input) => input.tap(key));
    const point = (x, y, ...downs) => after((input) => downs.forEach((down) => input.point(x, y, down)));
    after(() => {});
    return { world, heard, after, tap, point, ...screen };
  }

  test.for([
    ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Enter'],
    ['GamepadUp', 'GamepadDown', 'GamepadLeft', 'GamepadRight', 'GamepadA'],
  ])('%s and its kind work everything', ([up, down, left, right, confirm]) => {
    const { tap, heard } = open();
    const keys = [right, right, left, down, confirm, right, confirm, down, down, left, right, right, confirm, down, up];
    expect(keys.map(tap).join(' ')).toBe(
      'volume volume volume shake shake shake shake reset accept accept cancel cancel cancel volume cancel',
    );
    expect(heard).toEqual(['volume 0.6', 'volume 0.7', 'volume 0.6', 'shake 1', 'shake 0', 'cancel']);
  });

  test('a stick moves the focus once for each tilt, and a slider until it is let go', () => {
    const { after, heard } = open();
    after((input) => input.set('GamepadLeftX', -1), 20);
    expect(heard).toEqual(['volume 0.4']);
    after(() => {}, 60);
    expect(heard.slice(1)).toEqual(['volume 0.3', 'volume 0.2', 'volume 0.1', 'volume 0']);
    const tilts = [0.9, 0.5, 0.7, 0, 0.7, -1].map((tilt) => after((input) => input.set('GamepadLeftY', tilt), 40));
    expect(tilts).toEqual(['shake', 'shake', 'shake', 'shake', 'reset', 'shake']);
  });

  test('a pointer drags a slider also from outside it, taps it, and leaves the focus in the menu', () => {
    const { world, point, after, heard, volume } = open();
    // The track runs from x = 380 to 536.
    expect(placeOf(world, volume)).toEqual([58, -72]);
    point(427, 228, true);
    point(700, 20, true);
    point(700, 20, false);
    point(380, 228, true, false);
    point(522, 276, true, false);
    point(5, 5, true, false);
    expect(after(() => {})).toBe('shake');
    expect(heard).toEqual(['volume 0.3', 'volume 1', 'volume 0', 'shake 1']);
  });

  test('a range may run backwards, and end between two steps', () => {
    const { world, tap, heard, volume } = open();
    world.set(volume, Slider, { min: 10, max: 0, step: 4, value: 7 });
    ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft'].forEach(tap);
    expect(heard).toEqual(['volume 6', 'volume 2', 'volume 0', 'volume 2']);
  });

  test('a menu of a paused state takes the focus, minds the guard, and gives the focus back', () => {
    const { world, tap, after, heard } = open();
    const flow = states(world, defineStates(['options', 'sure']));
    const guard = menuGuard(world, ['GamepadA']);
    flow.onEnter('sure', () => {
      guard(0.1);
      arrange(world, world.spawn(Menu, Layout, Layer({ index: 9 })), [world.spawn(Button({ name: 'yes' }))]);
    });
    tap('Tab');
    expect([after(() => flow.pause('sure')), tap('GamepadA'), heard.length]).toEqual(['yes', 'yes', 0]);
    after(() => {}, 10);
    tap('GamepadA');
    expect([after(() => flow.resume()), heard]).toEqual(['shake', ['yes']]);
  });

  test('a drag goes on alike after a restore, and in a world that loads a save', () => {
    const [one, other] = [open(), open()];
    one.point(427, 228, true);
    const [moment, save] = [one.world.snapshot(), saveWorld(one.world)];
    const goOn = ({ world, point }) => (point(505, 300, true), [world.hash(), drawn(world)]);
    const expected = goOn(one);
    expect(one.world.get(one.volume, Slider).value).toBe(0.8);
    one.world.restore(moment);
    loadWorld(other.world, save);
    expect([goOn(one), goOn(other)]).toEqual([expected, expected]);
  });

  test("the inspector picks a menu's parts where they show", () => {
    const { world, card, volume, reset } = open();
    textPlugin(world);
    const speech = world.spawn(
      Caption({ text: 'word '.repeat(20), anchorY: 0 }),
      TextBox({ width: 60 }),
      Position({ x: 50 }),
    );
    const picks = [
      [500, 228],
      [400, 324],
      [235, 324],
      [50, 380],
    ].map(([x, y]) => entitiesAt(world, x, y)[0]);
    expect(picks).toEqual([volume, reset, card, speech].map((entity) => world.id(entity)));
  });

  test('it draws without a warning, and a toggle shows its state', () => {
    const { world, shake } = open();
    const warnings = [];
    warningPlugin(world, { onWarning: (message) => warnings.push(message) });
    run(world, 1);
    const isLit = () => drawn(world).some(({ color, y }) => color === 0x38bdf8 && y === 276);
    expect([isLit(), (world.set(shake, Toggle, { on: true }), isLit()), warnings]).toEqual([false, true, []]);
  });

  test.for([
    [hudPlugin, 0],
    [widgetPlugin, 1],
  ])('only widgetPlugin lets a gamepad work loose buttons (%#)', ([plugin, count]) => {
    const world = worldWith(plugin);
    const [first, second] = [world.spawn(Button), world.spawn(Button)];
    world.resource(HudState).focus = first;
    for (const key of ['GamepadDown', 'GamepadA']) {
      world.input.tap(key);
      run(world, 1);
    }
    expect([...events(world, ButtonClicked)].map(({ entity }) => entity)).toEqual([second].slice(0, count));
  });
});

test('up and down keep their column in a menu of rows, and reach what stands beside a slider', () => {
  const world = worldWith(widgetPlugin);
  const button = (name) => world.spawn(Button({ name }), Rectangle({ width: 40, height: 20 }));
  const row = (...children) => arrange(world, world.spawn(Layout({ direction: 'row' })), children);
  arrange(world, world.spawn(Menu, Layout), [
    row(button('a'), button('b'), button('c')),
    row(button('d'), button('e')),
    row(world.add(button('f'), Slider), button('g')),
  ]);
  const names = ['Right', 'Right', 'Down', 'Up', 'Down', 'Down', 'Down', 'Down', 'Up'].map((way) => {
    world.input.tap(`Arrow${way}`);
    run(world, 2);
    return world.get(world.resource(HudState).focus, Button).name;
  });
  expect(names.join('')).toBe('bcebefgag');
});
