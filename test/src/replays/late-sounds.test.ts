import { createRollback, createWorld, defineResource, defineSystem, i32, sounds } from 'able-ecs';
import { expect, test } from 'vitest';

const Fuse = defineResource('Fuse', { steps: i32({ default: 9 }) });

/** Each player's horn sounds when pressed. The far one also shortens a fuse, whose bang so moves to an earlier step. */
function heard(lag, lateSounds) {
  const world = createWorld();
  const [sound, fuse] = [sounds(world), world.resource(Fuse)];
  const honk = () => {
    if (world.input.pressed('horn', 0)) sound.play('near');
    if (world.input.pressed('horn', 1)) sound.play('far', { volume: 0.5 });
    if (world.input.pressed('horn', 1) && fuse.steps > 1) fuse.steps--;
    if (--fuse.steps === 0) sound.play('bang');
  };
  world.addSystem(defineSystem('honk', () => honk));
  const rollback = createRollback(world, { buttons: ['horn'], lateSounds });
  const names = [];
  for (let step = 0; step < 30; step++) {
    rollback.receive(0, step, Number(step === 6));
    if (step >= lag) rollback.receive(1, step - lag, Number([5, 8].includes(step - lag)));
    rollback.correct();
    rollback.advance();
    names.push(...sound.played.map(({ name, volume }) => `${name} ${volume}`));
  }
  return names.sort((a, b) => a.localeCompare(b)).join(', ');
}

test.for([0, 1, 3, 4, 8])('with input %d steps late, each sound is heard once', (lag) => {
  expect(heard(lag, true)).toBe('bang 1, far 0.5, far 0.5, near 1');
});

test('by default a late sound is dropped', () => expect(heard(8, undefined)).toBe('bang 1, near 1'));
