import { createWorld, events, loadWorld, Opacity, Position, saveWorld, Timer, timerPlugin } from 'able-ecs';
import { tween, TweenEnded, tweenPlugin } from 'able-ecs';
import { expect, test } from 'vitest';

function setUp() {
  const world = createWorld({ capacity: 16 });
  timerPlugin(world);
  tweenPlugin(world);
  const collect = (steps, read) => Array.from({ length: steps }, () => (world.step(0.25), read())).flat();
  return { world, collect };
}

test.for([
  [{}, 3],
  [{ repeat: 4 }, 5],
  [{ repeat: 0 }, 1],
])(
  'a timer of three rings, restarted with %o, rings %d times, also after a load and once more',
  ([values, expected]) => {
    const [old, loaded] = [setUp(), setUp()];
    const bell = old.world.spawn(Timer({ seconds: 0.1, repeat: 2 }));
    const rings = ({ world, collect }) => collect(8, () => world.get(bell, Timer).rang).reduce((a, b) => a + b);
    expect(rings(old)).toBe(3);
    loadWorld(loaded.world, saveWorld(old.world));
    for (const given of [values, {}]) {
      loaded.world.set(bell, Timer, { ...given, finished: false });
      expect(rings(loaded)).toBe(expected);
    }
  },
);

test.for([{ yoyo: true }, { yoyo: true, repeat: -1 }, { repeat: 2 }])(
  'a tween with %o that is set off again runs as a fresh one does',
  (options) => {
    const run = (interruptions) => {
      const { world, collect } = setUp();
      const drum = world.spawn(Position({ x: 1, y: 2 }));
      const beat = (steps) => {
        tween(world, drum, Position, { x: 5, y: 6 }, options);
        return collect(steps, () => world.get(drum, Position));
      };
      for (const steps of interruptions) beat(steps);
      return beat(16);
    };
    expect(run([3, 0, 5, 1])).toEqual(run([]));
  },
);

test('each call announces its end once, whatever its parent, unless it was replaced', () => {
  const { world, collect } = setUp();
  const card = world.spawn(Position, Opacity);
  const slide = tween(world, card, Position, { x: 8, y: 2 }, { name: 'slide' });
  const fade = tween(world, card, Opacity, { alpha: 0 }, { seconds: 0.5, name: 'fade' });
  world.setParent(fade, slide);
  expect(collect(6, () => [...events(world, TweenEnded)].map(({ name }) => name))).toEqual(['fade', 'slide']);
});
