import { defineComponent, defineKernel, defineScene, defineSystem, f32, type Scene } from 'able-ecs';

const Body = defineComponent('Body', { x: f32(), y: f32(), vx: f32(), vy: f32(), heat: f32() });

const PASSES = 10;

/** A fault to plant in the scene. */
export interface Fault {
  /** The system that does 30% more work. */
  readonly slow?: string;
  /** Whether `cool` makes one small object a step. */
  readonly litter?: boolean;
}

/** Five systems, on which the benchmark gate is itself measured. Each repeats its loop, so that work can be added. */
export function gateScene({ slow, litter = false }: Fault): Scene {
  const passesOf = (name: string): number => (name === slow ? PASSES * 1.3 : PASSES);

  const move = defineSystem('move', (world) => {
    const bodies = world.query(Body);
    const { x, y, vx, vy } = world.store(Body);
    const passes = passesOf('move');
    return (dt) => {
      const { ids, count } = bodies;
      for (let pass = 0; pass < passes; pass++) {
        for (let i = 0; i < count; i++) {
          x[ids[i]] += vx[ids[i]] * dt;
          y[ids[i]] += vy[ids[i]] * dt;
        }
      }
    };
  });

  const heat = defineSystem('heat', (world) => {
    const bodies = world.query(Body);
    const { vx, vy, heat } = world.store(Body);
    const passes = passesOf('heat');
    return () => {
      const { ids, count } = bodies;
      for (let pass = 0; pass < passes; pass++) {
        for (let i = 0; i < count; i++) heat[ids[i]] = Math.sqrt(vx[ids[i]] * vx[ids[i]] + vy[ids[i]] * vy[ids[i]]);
      }
    };
  });

  const cool = defineSystem('cool', (world) => {
    const bodies = world.query(Body);
    const { heat } = world.store(Body);
    const passes = passesOf('cool');
    const kept: object[] = [{}];
    return () => {
      const { ids, count } = bodies;
      for (let pass = 0; pass < passes; pass++) for (let i = 0; i < count; i++) heat[ids[i]] *= 0.99;
      if (litter) kept[0] = { count };
    };
  });

  const wrap = defineSystem('wrap', (world) => {
    const bodies = world.query(Body);
    const { x } = world.store(Body);
    return () => {
      const { ids, count } = bodies;
      for (let i = 0; i < count; i++) if (x[ids[i]] > 1000) x[ids[i]] = 0;
    };
  });

  const fall = defineKernel('fall', { body: Body }, ({ body }, { dt }) => body.vy.set(body.vy.add(dt)));

  return defineScene('gate', (world) => {
    for (let i = 0; i < 2000; i++) world.spawn(Body({ x: i % 1000, vx: 1 + (i % 7), vy: i % 5 }));
    for (const system of [move, heat, cool, wrap, fall]) world.addSystem(system);
  });
}
