import { createWorld, defineComponent, defineKernel, defineSimd, f32, type System } from 'able-ecs';
import type { Case, Contender, Suite } from '../harness/suite.ts';

const COUNT = 10_000;
const TOP_SPEED = 40;
const Place = defineComponent('Place', { x: f32(), y: f32() });
const Speed = defineComponent('Speed', { x: f32(), y: f32() });
const terms = { p: Place, v: Speed };

function stepping(system: System): Contender {
  return () => {
    const world = createWorld({ capacity: COUNT });
    for (let i = 0; i < COUNT; i++) world.spawn(Place({ x: i % 100, y: i / 100 }), Speed({ x: i % 61, y: -(i % 47) }));
    world.addSystem(system);
    return { run: () => world.step(1 / 60), result: () => world.hash() };
  };
}

function compare(name: string, written: System, recorded: System): Case {
  return {
    name: `${name}, ${COUNT.toLocaleString('en')}`,
    per: { count: COUNT, item: 'entity' },
    contenders: { defineSimd: stepping(written), defineKernel: stepping(recorded) },
    targets: [
      // The two are the same program, so the margin is only for noise.
      { of: 'defineSimd', against: ['defineKernel'], speedup: 0.9 },
      { of: 'defineSimd', bytesUnder: 16 },
    ],
  };
}

export default {
  title: 'Kernels in ordinary syntax',
  cases: [
    compare(
      'move',
      defineSimd('move', terms, ({ p, v }, { dt }) => {
        p.x += v.x * dt;
        p.y += v.y * dt;
      }),
      defineKernel('move', terms, ({ p, v }, { dt }) => {
        p.x.set(p.x.add(v.x.mul(dt)));
        p.y.set(p.y.add(v.y.mul(dt)));
      }),
    ),
    compare(
      'steer',
      defineSimd('steer', terms, ({ p, v }, { dt }) => {
        v.x -= p.x * dt;
        v.y -= p.y * dt;
        const speed = Math.sqrt(v.x * v.x + v.y * v.y);
        if (speed > TOP_SPEED) {
          v.x *= TOP_SPEED / speed;
          v.y *= TOP_SPEED / speed;
        }
      }),
      defineKernel('steer', terms, ({ p, v }, { dt, float }) => {
        v.x.set(v.x.sub(p.x.mul(dt)));
        v.y.set(v.y.sub(p.y.mul(dt)));
        const speed = v.x.mul(v.x).add(v.y.mul(v.y)).sqrt();
        const scale = float(TOP_SPEED).div(speed);
        v.x.setIf(speed.gt(TOP_SPEED), v.x.mul(scale));
        v.y.setIf(speed.gt(TOP_SPEED), v.y.mul(scale));
      }),
    ),
  ],
} satisfies Suite;
