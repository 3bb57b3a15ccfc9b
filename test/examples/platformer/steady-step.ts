// Prints the bytes of garbage in a steady step. It runs in a process of its own, as vitest's module wrappers allocate.
import { allocatedBy } from '../../../bench/harness/garbage.ts';
import scene from '../../../examples/platformer/scene.ts';

const STEPS = 5000;
const world = scene.createWorld({ assets: await scene.loadAssets() });
world.input.tap('Enter');
world.input.press('ArrowLeft');
const run = () => {
  for (let step = 0; step < STEPS; step++) world.step(1 / 60);
};
// V8 optimises in the background, so early rounds may still box.
let least = Infinity;
for (let round = 0; round < 20 && least >= 4; round++) least = Math.min(least, allocatedBy(run) / STEPS);
console.log(least);
