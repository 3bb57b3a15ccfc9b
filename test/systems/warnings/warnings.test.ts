import { expect, test } from 'vitest';
import * as able from 'able-ecs';
import { Circle, Collider, collisionPlugin, collisions, createWorld, defineComponent, defineSystem } from 'able-ecs';
import { Fillable, motionPlugin, picturePlugin, Velocity, warningPlugin, type World } from 'able-ecs';

function warningsOf(fill: (world: World) => unknown) {
  const world = createWorld();
  const warnings: string[] = [];
  warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  fill(world);
  for (let step = 0; step < 70; step++) world.step(1 / 60);
  return warnings;
}

test.each([
  ['motionPlugin', Velocity()],
  ['arcadePlugin', able.ArcadeBody()],
  ['picturePlugin', able.Caption()],
  ['animationPlugin', able.Animated()],
  ['transformPlugin', able.LocalTransform()],
  ['cameraPlugin', able.Follow()],
  ['shakePlugin', able.Shake()],
  ['hudPlugin', able.Button()],
  ['lifetimePlugin', able.Lifetime({ seconds: 9 })],
  ['particlePlugin', able.Fading()],
  ['timerPlugin', able.Timer()],
  ['taskPlugin', able.Tasks()],
  ['parameterPlugin', able.Smoothed()],
] as const)('a forgotten %s is named once, and not after it is called', (plugin, component) => {
  const naming = (warnings) => warnings.filter((message) => message.includes(plugin));
  expect(naming(warningsOf((world) => world.spawn(component)))).toHaveLength(1);
  // oxlint-disable-next-line import/namespace
  const call = able[plugin];
  const quiet = warningsOf((world) => {
    call(world);
    // Without an image, there would be nothing to animate.
    world.spawn(plugin === 'animationPlugin' ? Velocity : component);
    if (plugin === 'animationPlugin') expect(world.hasSystem('animateSprites')).toBe(true);
  });
  expect(naming(quiet)).toEqual([]);
});

test('a replaced system counts as there', () => {
  const warnings = warningsOf((world) => {
    motionPlugin(world);
    world.replaceSystem(
      'applyVelocity',
      defineSystem('mine', () => () => {}),
    );
    world.spawn(Velocity);
  });
  expect(warnings).toEqual([]);
});

test('contacts that cannot happen are named', () => {
  const Coin = defineComponent('Coin');
  const fill = (world, ...parts) => [collisions(world, Collider, Coin), world.spawn(Coin, ...parts)];
  expect(warningsOf((world) => fill(world, Collider))).toEqual([expect.stringContaining('collisionPlugin')]);
  expect(warningsOf((world) => [collisionPlugin(world), fill(world)])).toEqual([
    expect.stringMatching(/Coin.*Collider/),
  ]);
  expect(warningsOf((world) => [collisionPlugin(world), fill(world, Collider)])).toEqual([]);
});

test('half a look is named', () => {
  const drawing = (...parts) => warningsOf((world) => [picturePlugin(world), world.spawn(...parts)]);
  expect(drawing(Circle)).toEqual([expect.stringContaining('Give it a Fillable')]);
  expect(drawing(Fillable)).toEqual([expect.stringContaining('Give it a shape')]);
  expect(drawing(Circle, Fillable)).toEqual([]);
  expect(drawing(Circle, Collider)).toEqual([]);
});

test('a button that is only a caption is named', () => {
  const buttons = (...parts) =>
    warningsOf((world) => [picturePlugin(world), able.hudPlugin(world), world.spawn(able.Button, ...parts)]);
  expect(buttons(able.Caption)).toEqual([expect.stringContaining('Give it a Rectangle')]);
  expect(buttons(able.Caption, able.Rectangle)).toEqual([]);
  expect(buttons()).toEqual([]);
});

test('looking changes neither the state nor what the world has met', () => {
  const [watched, plain] = [createWorld(), createWorld()];
  warningPlugin(watched, { onWarning() {} });
  for (const world of [watched, plain]) {
    world.spawn(Velocity);
    world.step(1);
  }
  expect(able.saveWorld(watched)).toEqual(able.saveWorld(plain));
  expect(watched.components()).toEqual(plain.components());
});
