import { Time } from '../../components/time.ts';
import { onStep, perWorld, rowsOf, stepState } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';

const keepTime = perWorld((world) => {
  const step = stepState(world);
  const time = rowsOf(world, Time).columns;
  onStep(world, 'pace', () => {
    time.realDt[0] = step.realDt;
    if (!step.paused) time.elapsed[0] += step.realDt * time.scale[0];
    step.timeScale = time.scale[0];
  });
});

/** Keeps the `Time` resource, and multiplies the `dt` of every system by its `scale`. */
export function timePlugin(world: World): void {
  keepTime(world);
}
