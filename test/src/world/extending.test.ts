import { readFileSync } from 'node:fs';
import * as able from 'able-ecs';
import * as extend from 'able-ecs/extend';
import { describe, expect, test } from 'vitest';

const { createWorld, defineComponent, defineSystem, f32, Position } = able;
const { onStep, perWorld, provideSystem, refineField } = extend;
const noting = (name, log, note = name) => defineSystem(name, () => () => log.push(note));

test('hooks run by moment, whatever the order in which they came, and the last two also when a system throws', () => {
  const [world, log] = [createWorld(), []];
  const moments = ['begin', 'input', 'prepare', 'pace', 'beforeSystem', 'afterSystem', 'end', 'done'];
  const stops = moments.toReversed().map((moment) => onStep(world, moment, () => log.push(moment)));
  world.addSystem(noting('work', log));
  world.step(1);
  expect(log.splice(0)).toEqual(moments.toSpliced(5, 0, 'work'));
  for (const stop of stops.slice(2)) stop();
  world.replaceSystem(
    'work',
    defineSystem('fail', () => () => JSON.parse('')),
  );
  expect(() => world.step(1)).toThrow(/fail failed/);
  expect(log).toEqual(['end', 'done']);
  expect(() => onStep(world, 'after', () => {})).toThrow(/one of begin, input/);
});

test('what a set-up connects goes with its system, and what perWorld connects with the world', () => {
  const [world, log] = [createWorld(), []];
  const shared = perWorld((one) => {
    extend.onDispose(one, () => log.push('world gone'));
    return onStep(one, 'end', () => log.push('shared'));
  });
  const setup = () => {
    expect(shared(world)).toBe(shared(world));
    onStep(world, 'end', () => log.push('own'));
    extend.onDispose(world, () => log.push('system gone'));
    return () => {};
  };
  world.addSystem(defineSystem('user', setup));
  world.step(1);
  world.removeSystem('user');
  world.step(1);
  world.destroy();
  expect(log).toEqual(['shared', 'own', 'system gone', 'shared', 'world gone']);
});

describe("a game's system that has the name of a plugin's", () => {
  const plugins = (world) => {
    for (const plugin of ['arcade', 'picture', 'hud', 'camera', 'transform', 'particle', 'tween', 'timer', 'animation'])
      able[`${plugin}Plugin`](world);
  };
  const plain = createWorld();
  plugins(plain);

  test.for(plain.systems.map(({ name, phase }) => [name, phase]))('%s runs beside it', ([name, phase]) => {
    const [world, log] = [createWorld({ capacity: 10, kernels: 'portable' }), []];
    world.addSystem(noting(name, log), { phase });
    plugins(world);
    plugins(world);
    world.step(1 / 60);
    world.draw();
    expect(log).toEqual([name]);
    const names = world.systems.map((system) => system.name).filter((other) => other !== name);
    expect(names).toEqual(plain.systems.map((system) => (system.name === name ? `able:${name}` : system.name)));
  });

  test('one that replaced it, or is the very same, is left in charge', () => {
    const [world, log] = [createWorld(), []];
    const theirs = noting('fall', log, 'theirs');
    provideSystem(world, theirs);
    world.replaceSystem(theirs, noting('fall', log, 'mine'));
    provideSystem(world, theirs);
    world.addSystem(able.applyVelocity, { phase: 'physics' });
    able.motionPlugin(world);
    const mover = world.spawn(able.Velocity({ x: 3 }));
    world.step(1);
    expect([log, world.get(mover, Position).x]).toEqual([['mine'], 3]);
  });
});

test('a later field is in neither hash nor save until it is used', () => {
  const worldOf = (fields, values) => {
    const world = createWorld();
    world.spawn(defineComponent('Lamp', { power: f32(), ...fields })({ power: 2, ...values }));
    return world;
  };
  const later = { hue: refineField(f32({ default: 0.1 }), { later: true }) };
  const [old, unused, used] = [worldOf(), worldOf(later), worldOf(later, { hue: 1 })];
  expect([unused.hash(), able.saveWorld(unused)]).toEqual([old.hash(), able.saveWorld(old)]);
  expect(used.hash()).not.toBe(old.hash());
  able.loadWorld(unused, able.saveWorld(used));
  expect([unused.hash(), able.getField(unused, 1, 'hue')]).toEqual([used.hash(), 1]);
});

test.for(['simd', 'portable'])('a column kernel works on just the first rows, on the %s engine', (kernels) => {
  const world = createWorld({ kernels });
  const counts = extend.memoryOf(world).allocate(Int32Array, 2080);
  const run = extend.columnKernel(world, { counts }, (row) => row.counts.set(row.counts.add(1)));
  for (const count of [0, 1, 32, 1025, undefined]) run(count);
  expect([0, 1, 31, 32, 1024, 1025, 2079].map((row) => counts[row])).toEqual([4, 3, 3, 2, 2, 1, 1]);
  expect(() => run(2081)).toThrow(/from 0 to 2080/);
});

test('a routine with an instruction that the assembler lacks is refused by name', () => {
  const routine = { parameters: [], integers: [], vectors: [], code: 'f64x2.promote_low_f32x4' };
  expect(() => extend.memoryOf(createWorld()).compile(routine)).toThrow(/f64x2.promote_low_f32x4/);
});

test('saves and replays tell which release made them, and a replay that differs tells what was corrected since', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const world = able.defineScene('empty', () => {}).createWorld();
  const replay = able.describeReplay(able.recordReplay(world, { fromSave: true }).bytes());
  expect([replay.engine, replay.save.engine, replay.options]).toEqual([version, version, {}]);

  const old = readFileSync('test/src/state/saves/fixtures/pond-1.replay');
  const changed = able.defineScene('pond', (one) => void one.spawn(able.Interpolatable));
  expect(able.openReplay(changed, old).run().note).toMatch(/with able-ecs 0\.1\.0.*blendStates/);
});
