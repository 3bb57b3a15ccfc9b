import { describe, expect, test } from 'vitest';
import {
  ArcadeBody,
  arcadePlugin,
  Circle,
  Collider,
  collisions,
  createWorld,
  definePrefab,
  defineStates,
  defineSystem,
  Lifetime,
  lifetimePlugin,
  loadWorld,
  Position,
  saveWorld,
  separations,
  Solid,
  states,
  Time,
  Timer,
  timerPlugin,
  Velocity,
} from 'able-ecs';

const NAMES = ['title', 'play', 'paused', 'options'];
const Flow = defineStates(NAMES);

function setUp(options) {
  const world = createWorld({ capacity: 64, ...options });
  const flow = states(world, Flow);
  const log = [];
  const spawned = {};
  for (const name of NAMES) {
    flow.onEnter(name, () => {
      log.push(`+${name}`);
      spawned[name] = world.spawn(Position);
    });
    flow.onExit(name, () => log.push(`-${name}`));
  }
  const change = (ask = () => {}) => {
    ask();
    world.step(0.25);
  };
  const alive = () => NAMES.filter((name) => world.isAlive(spawned[name] ?? null));
  return { world, flow, log, change, alive };
}

describe('changing state', () => {
  test('the first step enters the first state, or the one asked for', () => {
    const plain = setUp();
    plain.change();
    expect(plain.log).toEqual(['+title']);
    const direct = setUp();
    direct.change(() => direct.flow.go('play'));
    expect(direct.log).toEqual(['+play']);
  });

  test("a state's entities go with it, disabled ones too, and those of the set-up stay", () => {
    const { world, flow, change, alive } = setUp();
    const camera = world.spawn(Position);
    change();
    const hidden = world.spawn(Position);
    world.disable(hidden);
    change(() => flow.go('play'));
    expect([alive(), world.isAlive(camera), world.isAlive(hidden)]).toEqual([['play'], true, false]);
  });

  test('overlays close one at a time on resume, and all at once on go', () => {
    const { flow, log, change, alive } = setUp();
    change(() => flow.go('play'));
    change(() => flow.pause('paused'));
    change(() => flow.overlay('options'));
    expect([alive(), flow.paused]).toEqual([['play', 'paused', 'options'], true]);
    change(() => flow.pause('paused'));
    change(() => flow.resume());
    expect([alive(), flow.current, flow.paused]).toEqual([['play', 'paused'], 'paused', true]);
    change(() => flow.go('title'));
    change(() => flow.resume());
    expect([alive(), flow.paused]).toEqual([['title'], false]);
    expect(log.join(' ')).toBe('+play +paused +options -options -paused -play +title');
  });

  test('a repeated request counts once, and different ones happen in order', () => {
    const { flow, log, change } = setUp();
    change();
    change(() => (flow.go('play'), flow.go('play'), flow.pause('paused')));
    expect(log.join(' ')).toBe('+title -title +play +paused');
  });

  test('keep hands an entity and its children to another state, or to none', () => {
    const { world, flow, change } = setUp();
    change(() => flow.go('play'));
    change(() => flow.pause('paused'));
    const [hero, hat, sword] = [world.spawn(), world.spawn(), world.spawn()];
    world.setParent(hat, hero);
    for (let i = 0; i < 200; i++) flow.keep(hero);
    flow.keep(sword, 'play');
    change(() => flow.resume());
    expect(world.isAlive(sword)).toBe(true);
    change(() => flow.go('title'));
    expect([hero, hat, sword].map((entity) => world.isAlive(entity))).toEqual([true, true, false]);
  });

  test('a full world can restart', () => {
    const { world, flow, change } = setUp();
    const Enemy = definePrefab('Enemy', [Position], { pool: 60 });
    flow.onEnter('play', () => Array.from({ length: 63 }, () => world.spawn(Enemy)));
    for (let i = 0; i < 3; i++) change(() => flow.go('play'));
    expect(world.count).toBe(64);
  });

  test('what a removal handler spawns as a state ends does not stay for ever', () => {
    const { world, flow, change } = setUp();
    let debris;
    world.onRemove(Position, () => (debris ??= world.spawn()));
    change();
    change(() => flow.go('play'));
    change(() => flow.go('title'));
    expect(world.isAlive(debris)).toBe(false);
  });

  test('during limits a system to the state on top', () => {
    const { world, flow, change } = setUp();
    const seen = [];
    world.addSystem(
      defineSystem('see', () => () => seen.push(flow.current)),
      { when: flow.during('title', 'play') },
    );
    for (const ask of [undefined, () => flow.go('play'), () => flow.overlay('options'), () => flow.resume()])
      change(ask);
    expect(seen).toEqual(['title', 'play', 'play']);
  });

  test('a hook that throws is named, and the change is completed', () => {
    const { flow, change, alive } = setUp();
    flow.onExit('title', () => {
      throw new Error('oops');
    });
    change();
    expect(() => change(() => flow.go('play'))).toThrow('The exit hook of the state title failed: oops');
    change();
    expect(alive()).toEqual(['play']);
  });

  test('bad input is refused and changes nothing', () => {
    const { world, flow } = setUp();
    const entity = world.spawn();
    const before = world.hash();
    for (const method of ['go', 'overlay', 'pause', 'during', 'onEnter', 'onExit'])
      expect(() => flow[method]('plya')).toThrow('one of title, play, paused, options');
    expect(() => flow.keep(entity, 'play')).toThrow('a state that is open');
    expect(() => states(world, Time)).toThrow('defineStates');
    expect(() => states(world, defineStates(['other']))).toThrow('GameState');
    expect(world.hash()).toBe(before);
  });
});

describe('a pause', () => {
  test('stops motion and time, from its first step to its last', () => {
    const { world, flow, change } = setUp();
    arcadePlugin(world);
    timerPlugin(world);
    lifetimePlugin(world);
    const thing = world.spawn(Velocity({ x: 4 }), Timer({ seconds: 9 }), Lifetime({ seconds: 0.6 }));
    const menu = world.spawn(Timer({ seconds: 9, realTime: true }));
    change();
    change(() => flow.pause('paused'));
    change();
    change(() => flow.resume());
    expect([world.get(thing, Position).x, world.get(thing, Timer).elapsed]).toEqual([2, 0.5]);
    expect([world.resource(Time).elapsed, world.get(menu, Timer).elapsed]).toEqual([0.5, 1]);
  });

  test.each(['update', 'late'])('neither repeats nor loses a contact that is read in the %s phase', (phase) => {
    const { world, flow, change } = setUp();
    arcadePlugin(world);
    const seen = [];
    const watch = defineSystem('watch', () => {
      const [hits, ends] = [collisions(world, ArcadeBody, Solid), separations(world, ArcadeBody, Solid)];
      return () => seen.push(...[...hits].map(() => 'hit'), ...[...ends].map(() => 'end'));
    });
    world.addSystem(watch, { phase });
    world.spawn(ArcadeBody({ bounce: 1 }), Circle({ radius: 1 }), Velocity({ x: 40 }));
    world.spawn(Solid, Collider({ width: 2, height: 20 }), Position({ x: 8 }));
    change();
    for (let i = 0; i < 3; i++)
      for (const ask of [() => flow.pause('paused'), undefined, () => flow.resume()]) change(ask);
    expect(seen).toEqual(['hit', 'end']);
  });
});

test('a restore or a load brings back states, owners and requests, and calls no hook', () => {
  const first = setUp();
  first.change(() => first.flow.go('play'));
  first.change(() => first.flow.pause('paused'));
  first.flow.resume();
  const [snapshot, save] = [first.world.snapshot(), saveWorld(first.world)];
  first.change();
  const expected = first.world.hash();
  first.change(() => first.flow.go('title'));

  const second = setUp({ capacity: 100 });
  first.log.length = 0;
  first.world.restore(snapshot);
  loadWorld(second.world, save, { components: [Position] });
  for (const { world, flow, log, change } of [first, second]) {
    expect([flow.current, log]).toEqual(['paused', []]);
    change();
    expect([world.hash(), log]).toEqual([expected, ['-paused']]);
  }
});
