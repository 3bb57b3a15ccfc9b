import { createWorld, defineComponent, defineKernel, definePrefab, f32, type System } from 'able-ecs';
import type { Case, Contender, Suite } from '../harness/suite.ts';

const Mote = defineComponent('Mote', { x: f32(), y: f32(), vx: f32({ default: 1 }), vy: f32({ default: 2 }) });
const Dust = definePrefab('Dust', [Mote]);

const move = defineKernel('move', { m: Mote }, ({ m }, { dt }) => {
  m.x.set(m.x.add(m.vx.mul(dt)));
  m.y.set(m.y.add(m.vy.mul(dt)));
});

/** Four substeps through a field of eddies. */
const swirl = defineKernel('swirl', { m: Mote }, ({ m }, { dt }) => {
  for (let substep = 0; substep < 4; substep++) {
    m.x.set(m.x.add(m.y.sin().mul(m.vx).mul(dt)));
    m.y.set(m.y.add(m.x.cos().mul(m.vy).mul(dt)));
  }
});

function onThreads(threads: number, kernel: System, count: number): Contender {
  return () => {
    const world = createWorld({ capacity: count, threads });
    const spawn = world.spawner(Dust);
    const { x } = world.store(Mote);
    for (let i = 0; i < count; i++) x[spawn()] = i / 1000;
    world.addSystem(kernel);
    if (world.threads !== threads) throw new Error(`Only ${world.threads} of ${threads} threads started.`);
    return { run: () => world.step(1 / 60), result: () => world.hash(), close: () => world.destroy() };
  };
}

function compare(name: string, kernel: System, count: number, speedup: number): Case {
  return {
    name: `${name}, ${count.toLocaleString('en')}`,
    per: { count, item: 'entity' },
    contenders: { 'two threads': onThreads(2, kernel, count), 'one thread': onThreads(1, kernel, count) },
    targets: [{ of: 'two threads', against: ['one thread'], speedup }],
  };
}

export default {
  title: 'Threads',
  cases: [
    compare('heavy arithmetic', swirl, 1_000_000, 1.6),
    compare('heavy arithmetic', swirl, 70_000, 0.95),
    compare('movement', move, 2_000_000, 0.95),
    compare('movement', move, 1_000_000, 0.95),
    compare('movement', move, 1000, 0.95),
  ],
} satisfies Suite;
