import { bool, choice, color, createWorld, defineComponent, defineSystem, f32, u8 } from 'able-ecs';
import { expect, test } from 'vitest';

const Lamp = defineComponent('Lamp', {
  power: f32({ max: 0.1 }),
  level: u8({ min: 1, max: 9 }),
  mode: choice(['off', 'dim', 'full']),
  tint: color(),
  lit: bool({ default: true }),
});

function stepAfterWriting(field, value, despawns = false) {
  const world = createWorld({ debug: true });
  const ids = Array.from({ length: 40 }, () => world.id(world.spawn(Lamp({ power: 0.1, mode: 'full' }))));
  const write = () => {
    world.store(Lamp)[field][ids[35]] = value;
    if (despawns) world.despawn(ids[35]);
  };
  world.addSystem(defineSystem('write', () => write));
  world.step(1 / 60);
}

test.for([
  ['power', NaN],
  ['power', 0.25],
  ['level', 0],
  ['mode', 3],
  ['tint', 0x1000000],
])('debug finds %s at %d among good values, but not in a dead row', ([field, value]) => {
  expect(() => stepAfterWriting(field, value)).toThrow(`Lamp.${field} of entity 36 at ${value}`);
  expect(() => stepAfterWriting(field, value, true)).not.toThrow();
});

test.for([
  ['its set-up', 'The system write failed'],
  ['outside any system', 'The system write failed'],
  ['another system', 'This step left'],
])('among many entities, debug finds a write to a column that was bound in %s', ([place, culprit]) => {
  const world = createWorld({ debug: true });
  for (let i = 0; i < 1023; i++) world.spawn(Lamp);
  let power;
  const bindIn = (here) => here === place && ({ power } = world.store(Lamp));
  bindIn('outside any system');
  world.addSystem(defineSystem('other', () => (bindIn('another system'), () => {})));
  world.addSystem(defineSystem('write', () => (bindIn('its set-up'), () => (power[1023] = NaN))));
  expect(() => world.step(1 / 60)).toThrow(new RegExp(`${culprit}.*Lamp.power of entity 1023 at NaN`));
});
