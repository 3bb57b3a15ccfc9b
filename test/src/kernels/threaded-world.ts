import { createWorld, defineComponent, defineKernel, definePrefab, f32 } from '../../../index.ts';

const Wave = defineComponent('Wave', { phase: f32(), runs: f32() });
const Ripple = definePrefab('Ripple', [Wave]);

/** Heavy enough to be split. `runs` shows an entity that was missed, or done twice. */
export function swirl(name: string) {
  return defineKernel(name, { w: Wave }, ({ w }, { dt }) => {
    for (let i = 0; i < 14; i++) w.phase.set(w.phase.add(w.phase.sin().mul(dt)));
    w.runs.set(w.runs.add(1));
  });
}

export function createRipples(options: object) {
  const world = createWorld({ capacity: 50_001, ...options });
  const spawn = world.spawner(Ripple);
  const { phase, runs } = world.store(Wave);
  const ids = Array.from({ length: 50_001 }, () => spawn());
  for (const id of ids) phase[id] = id / 1000;
  for (const id of ids) if (id % 7 === 0) world.disable(id);
  world.addSystem(swirl('first'));
  const runCounts = () => [...new Set(ids.map((id) => runs[id]))].sort((a, b) => a - b);
  return { world, runCounts };
}

/** Steps once at once, waits until `expected` threads run, then adds a second kernel and steps on. */
export async function simulate(options: object, expected: number) {
  const { world, runCounts } = createRipples(options);
  world.step(0.01);
  while (world.threads < expected) await new Promise((resolve) => setTimeout(resolve, 5));
  for (let step = 0; step < 4; step++) world.step(0.01);
  world.addSystem(swirl('second'));
  for (let step = 0; step < 4; step++) world.step(0.01);
  const result = { kernels: world.kernels, threads: world.threads, hash: world.hash(), runs: runCounts() };
  world.destroy();
  return result;
}
